import fs from "node:fs/promises";
import path from "node:path";
import { withSlashes } from "./paths.js";

/** The absolute paths of the files that a name or a glob matches, in order. A folder stands for all files below it. */
export async function findFiles(
  pattern: string | readonly string[],
  folder: string,
  ignore: readonly string[] = [],
): Promise<string[]> {
  // Brackets in the name of a file that exists are not a pattern.
  const literal = typeof pattern === "string" && path.resolve(folder, pattern);
  if (literal && (await fs.stat(literal).catch(() => undefined))?.isFile()) return [literal];
  const { glob } = await import("tinyglobby");
  const options = { cwd: folder, expandDirectories: typeof pattern === "string", absolute: true };
  const files = await glob([pattern].flat().map(withSlashes), { ...options, ignore: ignore.map(withSlashes) });
  return files.map((file) => path.resolve(file)).sort();
}
