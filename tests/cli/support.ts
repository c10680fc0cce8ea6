import { ROOT, run } from "../support/processes";

export const NOTCHA = [process.execPath, `${ROOT}/src/cli/main.ts`];

export const notcha = (words, options = {}) => run([...NOTCHA, ...words], options);
