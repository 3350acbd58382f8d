import fs from "node:fs";
import path from "node:path";
import { unique } from "./collections.js";
import { relativeName, withSlashes } from "./paths.js";
import type { ProjectFiles } from "./project-files.js";

/** Those of the paths that the globs match, as a search of the disk would find them. */
export async function matching(
  paths: Iterable<string>,
  folder: string,
  globs: readonly string[],
  ignore: readonly string[],
): Promise<string[]> {
  const all = [...paths];
  if (all.length === 0) return [];
  const { default: picomatch } = await import("picomatch");
  const tidy = (glob: string): string =>
    path.posix.normalize(path.isAbsolute(glob) ? relativeName(folder, glob) : withSlashes(glob));
  const ignored = ignore.map(tidy).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(globs.map(tidy), { ignore: ignored, windows: false });
  return all.filter((file) => matches(relativeName(folder, file) || "."));
}

/** The absolute paths of the files that a name or a glob matches, in order. A folder stands for all files below it. */
export async function findFiles(
  { offDisk }: ProjectFiles,
  pattern: string | readonly string[],
  folder: string,
  ignore: readonly string[] = [],
): Promise<string[]> {
  // Brackets in the name of a file that exists are not a pattern.
  const literal = typeof pattern === "string" && path.resolve(folder, pattern);
  if (literal && (offDisk.has(literal) || (await fs.promises.stat(literal).catch(() => undefined))?.isFile()))
    return [literal];
  const { glob } = await import("tinyglobby");
  const options = { cwd: folder, expandDirectories: typeof pattern === "string", absolute: true };
  const files = await glob([pattern].flat().map(withSlashes), { ...options, ignore: ignore.map(withSlashes) });
  const committed = await matching(
    offDisk.keys(),
    folder,
    typeof pattern === "string" ? [pattern, `${pattern}/**`] : pattern,
    ignore,
  );
  return unique([...files.map((file) => path.resolve(file)), ...committed]).sort();
}
