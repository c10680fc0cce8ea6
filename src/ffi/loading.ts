// What only a bundle or a failure needs, in order to load the native library.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { NotchaError } from "../support/errors";

/** A bundle names its files relative to itself. In CommonJS output `import.meta.dir` is the source's folder. */
export function besideBundle(path: string): string {
  const besideEntry = resolve(dirname(Bun.main), path);
  return [resolve(import.meta.dir, path), besideEntry].find(existsSync) ?? besideEntry;
}

export function unsupported(found: string, cause?: unknown): NotchaError {
  const needs = "notcha needs Bun 1.5 or later on Linux x64 or arm64, with glibc 2.28 or later";
  return new NotchaError("UNSUPPORTED_PLATFORM", `${needs}; ${found}.`, { cause });
}

function cureFor(path: string, reason: string): string {
  if (/failed to map segment|not permitted/i.test(reason))
    return "Its file system may be mounted with noexec. An executable unpacks it into TMPDIR, which can be changed.";
  if (existsSync(path)) return "The file is damaged, or is from another version. Install notcha or bundle it again.";
  return "Install notcha again. If this is a bundle, keep the .so files that `bun build` wrote with it.";
}

/** Blames the platform only where the platform is the cause. */
export function explainLoadFailure(path: string, cause: unknown): NotchaError {
  const reason = String(cause).replace(/^\w*Error: (Failed to open library ".*?": )?/, "");
  if (Bun.semver.order(Bun.version, "1.5.0-0") < 0) return unsupported(`this is Bun ${Bun.version}`, cause);
  // Only musl's loader starts its messages with "Error".
  if (/GLIBC_|^Error (relocating|loading shared library)/.test(reason))
    return unsupported(`the system's loader says: ${reason}`, cause);
  const message = `notcha's native library did not load: ${reason}. ${cureFor(path, reason)}`;
  return new NotchaError("MISSING_LIBRARY", message, { cause });
}
