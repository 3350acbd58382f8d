import path from "node:path";

/** As git and globs spell a path, on every system. */
export function withSlashes(name: string): string {
  return name.replaceAll(path.sep, "/");
}

export function relativeName(from: string, to: string): string {
  return withSlashes(path.relative(from, to));
}

/** The folder and those above it, up to the root. */
export function foldersUp(folder: string, root: string): string[] {
  const parent = path.dirname(folder);
  return folder === root || parent === folder ? [folder] : [folder, ...foldersUp(parent, root)];
}
