import fs from "node:fs/promises";
import path from "node:path";

const withSlashes = (pattern: string): string => pattern.replaceAll(path.sep, "/");

/** The absolute paths of the files that a name or a glob matches, in order. A folder stands for all files below it. */
export async function findFiles(pattern: string, folder: string, ignore: readonly string[] = []): Promise<string[]> {
  // Brackets in the name of a file that exists are not a pattern.
  const literal = path.resolve(folder, pattern);
  if ((await fs.stat(literal).catch(() => undefined))?.isFile()) return [literal];
  const { glob } = await import("tinyglobby");
  const files = await glob(withSlashes(pattern), { cwd: folder, absolute: true, ignore: ignore.map(withSlashes) });
  return files.map((file) => path.resolve(file)).sort();
}
