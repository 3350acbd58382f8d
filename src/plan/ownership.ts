import type { Commit } from "../git/types.js";
import type { History, Package } from "./types.js";

export interface Ownership {
  /** By package name, oldest first. */
  commits: Map<string, string[]>;
  /** The commits with a footer such as `Release-As: name@2.0.0`, which counts whatever they touch. */
  addressed: string[];
}

const known = new WeakMap<History["commits"], WeakMap<object, Ownership>>();

function ownersOf(
  { files = [] }: Commit,
  byFolder: ReadonlyMap<string, string | undefined>,
  sharing: readonly Package[],
): Set<string> {
  const owners = new Set<string>();
  for (const file of files) {
    // The path itself comes first, for a package that is a submodule.
    let folder = file;
    while (folder !== "" && !byFolder.has(folder)) folder = folder.slice(0, Math.max(0, folder.lastIndexOf("/")));
    const owner = byFolder.get(folder);
    if (owner !== undefined) owners.add(owner);
    for (const { name, territory } of sharing) if (territory?.shares?.(file)) owners.add(name);
  }
  return owners;
}

/** Gives each commit to the innermost packages whose files it touches, in one pass for all packages. */
export function ownershipOf({ commits }: Pick<History, "commits">, packages: readonly Package[]): Ownership {
  const boundaries = packages[0]?.territory?.boundaries ?? [];
  const memory = known.get(commits) ?? new WeakMap<object, Ownership>();
  const remembered = memory.get(boundaries);
  if (remembered) return remembered;

  // A package that is left out still keeps its files from the one around it.
  const byFolder = new Map<string, string | undefined>(boundaries.map((folder) => [folder, undefined]));
  for (const { name, territory } of packages) if (territory) byFolder.set(territory.folder, name);
  const sharing = packages.filter(({ territory }) => territory?.shares);
  const ownership: Ownership = { commits: new Map(packages.map(({ name }) => [name, []])), addressed: [] };
  for (const commit of commits.values()) {
    for (const owner of ownersOf(commit, byFolder, sharing)) ownership.commits.get(owner)?.push(commit.sha);
    if (/^Release-As:.{0,300}@/im.test(commit.message)) ownership.addressed.push(commit.sha);
  }
  known.set(commits, memory.set(boundaries, ownership));
  return ownership;
}
