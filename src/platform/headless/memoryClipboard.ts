import type { ClipboardBackend, Selection } from "../Backend";

const contents = new Map<Selection, { kind: string; bytes: Uint8Array }>();

/** Shared by all headless apps, as a desktop's clipboard is by its programs. */
export const memoryClipboard: ClipboardBackend = {
  async read(selection, kind) {
    const content = contents.get(selection);
    return content?.kind === kind ? content.bytes : null;
  },
  async write(selection, kind, bytes) {
    contents.set(selection, { kind, bytes });
  },
};
