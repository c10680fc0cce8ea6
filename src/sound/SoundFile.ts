import { close, writeFile } from "node:fs";
import { promisify } from "node:util";
import { check } from "../ffi/native";
import { NotchaError } from "../support/errors";
import { download, type Location, openFile, unreadable } from "../support/source";
import { audio } from "./native";

/** A sound's bytes behind a descriptor that native code can read. */
export interface SoundFile {
  readonly name: string;
  readonly descriptor: number;
  readonly size: number;
  close(): Promise<void>;
}

export async function openSound(location: Location, signal?: AbortSignal): Promise<SoundFile> {
  const opened = location.kind === "file" ? await openOnDisk(location) : await copyToMemory(location, signal);
  if (opened.size > 0) return { ...opened, name: location.name };
  await opened.close();
  throw new NotchaError("BAD_SOUND", `Cannot play ${location.name}: it is empty.`);
}

type Opened = Pick<SoundFile, "descriptor" | "size" | "close">;

async function openOnDisk(location: Location & { kind: "file" }): Promise<Opened> {
  const { file, size } = await openFile(location);
  return { descriptor: file.fd, size, close: () => file.close() };
}

async function copyToMemory(location: Location & { kind: "web" | "bytes" }, signal?: AbortSignal): Promise<Opened> {
  const descriptor = check(audio.audio_createMemoryFile());
  const opened = { descriptor, size: 0, close: () => promisify(close)(descriptor) };
  const append = (chunk: Uint8Array): Promise<void> => {
    opened.size += chunk.length;
    return promisify(writeFile)(descriptor, chunk);
  };
  try {
    if (location.kind === "web") await download(location, append, signal);
    else await append(await location.blob.bytes());
    return opened;
  } catch (error) {
    await opened.close();
    throw unreadable(location.name, error);
  }
}
