import { existsSync, readFileSync } from "node:fs";
import { messageOf, UsageError } from "./errors.js";

/** Undefined if there is no such file. A monorepo has thousands to look for, where waiting for each costs more than reading it. */
export function readIfThere(file: string): Uint8Array | undefined {
  try {
    return existsSync(file) ? readFileSync(file) : undefined;
  } catch (cause) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes((cause as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw new UsageError(`Cannot read ${file}: ${messageOf(cause)}`, "Make the file readable.", { cause });
  }
}
