import { existsSync, readFileSync } from "node:fs";
import { messageOf, UsageError } from "./errors.js";

/** Undefined if there is no such file. A monorepo has thousands to look for, where waiting for each costs more than reading it. */
export function readIfThere(file: string): Uint8Array | undefined {
  try {
    return existsSync(file) ? readFileSync(file) : undefined;
  } catch (cause) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes((cause as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new UsageError("unreadable-file", `Cannot read ${file}: ${messageOf(cause)}`, "Make the file readable.", {
      cause,
    });
  }
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined && second !== 0);
  const utf16 = isLittle ? "utf-16le" : "utf-16be";
  return new TextDecoder(isLittle || isBig ? utf16 : "utf-8", { fatal: true }).decode(bytes);
}
