import { pythonName, toPep440 } from "../ecosystems/python/pep440.js";
import { groupBy } from "../support/collections.js";
import { leavesAt, leavesOf, type Leaf } from "./leaves.js";
import { applyEdits, type Edit } from "./text-file.js";

/** What changed in one manifest. */
export interface ManifestChange {
  /** Its folder, from the lockfile's; empty for the same one. */
  folder: string;
  name: string;
  version: string | undefined;
  ranges: { name: string; from: string; to: string }[];
}

type Sync = (text: string, changes: readonly ManifestChange[]) => Edit[];

const KINDS = new Set<unknown>([
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
  "requires",
]);

const to = (leaf: Leaf, text: string | undefined): Edit[] =>
  text === undefined ? [] : [{ start: leaf.start, end: leaf.end, text }];

function rangeFor(change: ManifestChange | undefined, name: unknown, written: string): string | undefined {
  return change?.ranges.find((range) => range.name === name && range.from === written)?.to;
}

/** A range that YAML would read as something else needs quotes, unless it has them. */
function yamlEdit(text: string, leaf: Leaf, range: string | undefined): Edit[] {
  const needsQuotes =
    range !== undefined && /^[>*|]|^[\d.]{1,3}$/.test(range) && !/["']/.test(text[leaf.start - 1] ?? "");
  return to(leaf, needsQuotes ? `"${range}"` : range);
}

const npm: Sync = (text, changes) => {
  const byFolder = new Map(changes.map((change) => [change.folder, change]));
  const byName = new Map(changes.map((change) => [change.name, change]));
  return leavesOf("json", text).flatMap((leaf) => {
    const [top, key = "", field, name] = leaf.path;
    if (top === "version") return to(leaf, byFolder.get("")?.version);
    // Lockfiles of version 2 repeat the workspaces' ranges under "dependencies".
    const change =
      top === "packages" ? byFolder.get(String(key)) : top === "dependencies" ? byName.get(String(key)) : undefined;
    if (top === "packages" && field === "version") return to(leaf, change?.version);
    return KINDS.has(field) && leaf.path.length === 4 ? to(leaf, rangeFor(change, name, leaf.value)) : [];
  });
};

const pnpm: Sync = (text, changes) => {
  const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
  return leavesAt(leavesOf("yaml", text), "importers", "*", "*", "*", "specifier").flatMap((leaf) =>
    yamlEdit(text, leaf, rangeFor(byFolder.get(String(leaf.path[1])), leaf.path[3], leaf.value)),
  );
};

/** Yarn 1 does not list workspaces. Later versions key each by all the ranges that lead to it. */
const yarn: Sync = (text, changes) => {
  if (!/^__metadata:/m.test(text)) return [];
  const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
  const leaves = leavesOf("yaml", text);
  const edits: Edit[] = [];
  const used = new Map<string, Set<string>>();
  for (const leaf of leaves.filter(({ path }) => path.length === 3 && KINDS.has(path[1]))) {
    const [owner, kind, name] = leaf.path.map(String) as [string, string, string];
    const protocol = leaf.value.startsWith("npm:") ? "npm:" : "";
    const range = rangeFor(
      byFolder.get(/@workspace:([^,^~*\d][^,]*)/.exec(owner)?.[1] ?? ""),
      name,
      leaf.value.slice(protocol.length),
    );
    edits.push(...yamlEdit(text, leaf, range && protocol + range));
    if (kind === "dependencies")
      used.set(name, (used.get(name) ?? new Set()).add(range === undefined ? leaf.value : protocol + range));
  }
  const moved = new Set(changes.flatMap(({ ranges }) => ranges.map(({ name }) => name)));
  for (const { value, ownerKey } of leavesAt(leaves, "*", "resolution")) {
    const [name = "", folder] = value.split("@workspace:");
    if (!folder || !ownerKey || !moved.has(name)) continue;
    const descriptors = [...(used.get(name) ?? [])].map((range) => `${name}@${range}`);
    edits.push({ ...ownerKey, text: [...new Set([...descriptors, value])].sort().join(", ") });
  }
  return edits;
};

/** Cargo and uv list packages alike. Those that come from a registry only share a name with ours. */
function packageTables(spell: (version: string) => string, normalize: (name: string) => string): Sync {
  return (text, changes) => {
    const versions = new Map(changes.map(({ name, version }) => [normalize(name), version && spell(version)]));
    const leaves = leavesOf("toml", text).filter(({ path }) => path[0] === "package");
    const renamed = new Map<string, string>();
    const edits = [...groupBy(leaves, ({ path }) => path[1]).values()].flatMap((table) => {
      const [name, version] = ["name", "version"].map((field) => leavesAt(table, "package", "*", field)[0]);
      const isForeign = table.some(
        ({ path }) => path[2] === "source" && path[3] !== "editable" && path[3] !== "virtual",
      );
      const next = name && !isForeign ? versions.get(normalize(name.value)) : undefined;
      if (!name || !version || !next) return [];
      renamed.set(`${name.value} ${version.value}`, `${name.value} ${next}`);
      return to(version, next);
    });
    return [
      ...edits,
      ...leavesAt(leaves, "package", "*", "dependencies", "*").flatMap((leaf) => to(leaf, renamed.get(leaf.value))),
    ];
  };
}

const SYNCS: Record<string, Sync> = {
  "package-lock.json": npm,
  "npm-shrinkwrap.json": npm,
  "pnpm-lock.yaml": pnpm,
  "yarn.lock": yarn,
  "Cargo.lock": packageTables(String, String),
  "uv.lock": packageTables(toPep440, pythonName),
};

/** The lockfiles that repeat what each kind of manifest says. */
export const LOCKFILES: Record<string, readonly string[] | undefined> = {
  "package.json": ["package-lock.json", "npm-shrinkwrap.json", "pnpm-lock.yaml", "yarn.lock"],
  "Cargo.toml": ["Cargo.lock"],
  "pyproject.toml": ["uv.lock"],
};

export function syncLockfile(fileName: string, text: string, changes: readonly ManifestChange[]): string {
  const isAffected = changes.some(({ ranges }) => ranges.length > 0) || !/^(?:pnpm|yarn)/.test(fileName);
  return isAffected ? applyEdits(text, SYNCS[fileName]?.(text, changes) ?? []) : text;
}

/** The name under which a lockfile lists a manifest's package. */
export function nameInManifest(fileName: string, text: string): string | undefined {
  if (fileName === "package.json") return leavesAt(leavesOf("json", text), "name")[0]?.value;
  return leavesAt(leavesOf("toml", text), fileName === "Cargo.toml" ? "package" : "project", "name")[0]?.value;
}
