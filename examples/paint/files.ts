import { access, constants, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

export const hasPngName = (path: string): boolean => /\.png$/i.test(path);

/** Whether something other than a PNG or an empty file is at `path`. The content decides, since names can lie. */
export async function holdsOtherFormat(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => null);
  if (!found) return false;
  if (!found.isFile()) return true;
  return found.size > 0 && !PNG_SIGNATURE.equals(await Bun.file(path).slice(0, PNG_SIGNATURE.length).bytes());
}

/** Replaces the file in one step, so a failure leaves the old one whole. Links and permissions are kept. */
export async function writePng(path: string, bytes: Uint8Array): Promise<void> {
  if (await holdsOtherFormat(path)) throw new Error(`${path} is not a PNG file. Choose another name.`);
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => null);
  // A rename would replace a read-only file too.
  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.paint-${crypto.randomUUID()}.tmp`);
  const file = await open(temporary, "wx");
  try {
    if (old) await file.chmod(old.mode & 0o777);
    await file.writeFile(bytes);
    await file.sync();
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  } finally {
    await file.close();
  }
}
