import { leavesAt, replace, type Document, type Edit, type Leaf } from "../../files/document.js";
import { DEPENDENCY_KINDS } from "../../plan/ranges.js";
import type { Lockfile, ManifestChange } from "../manifest.js";

const KINDS = new Set<unknown>([...DEPENDENCY_KINDS, "requires"]);

const movesRanges = (changes: readonly ManifestChange[]): boolean => changes.some(({ ranges }) => ranges.length > 0);

function rangeFor(change: ManifestChange | undefined, name: unknown, written: string): string | undefined {
  return change?.ranges.find((range) => range.name === name && range.from === written)?.to;
}

/** A range that YAML would read as something else needs quotes, unless it has them. */
function yamlEdit({ text }: Document, leaf: Leaf, range: string | undefined): Edit[] {
  const needsQuotes =
    range !== undefined && /^[>*|]|^[\d.]{1,3}$/.test(range) && !/["']/.test(text[leaf.start - 1] ?? "");
  return replace([leaf], needsQuotes ? `"${range}"` : range);
}

const syncNpm: Lockfile["sync"] = (file, changes) => {
  const byFolder = new Map(changes.map((change) => [change.folder, change]));
  const byName = new Map(changes.map((change) => [change.name, change]));
  return file.leaves().flatMap((leaf) => {
    const [top, key = "", field, name] = leaf.path;
    if (top === "version") return replace([leaf], byFolder.get("")?.version);
    // Lockfiles of version 2 repeat the workspaces' ranges under "dependencies".
    if (top !== "packages" && top !== "dependencies") return [];
    const change = (top === "packages" ? byFolder : byName).get(String(key));
    if (top === "packages" && field === "version") return replace([leaf], change?.version);
    return KINDS.has(field) && leaf.path.length === 4 ? replace([leaf], rangeFor(change, name, leaf.value)) : [];
  });
};

const syncPnpm: Lockfile["sync"] = (file, changes) => {
  if (!movesRanges(changes)) return [];
  const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
  return file
    .at("importers", "*", "*", "*", "specifier")
    .flatMap((leaf) => yamlEdit(file, leaf, rangeFor(byFolder.get(String(leaf.path[1])), leaf.path[3], leaf.value)));
};

/** Yarn 1 does not list workspaces. Later versions key each by all the ranges that lead to it. */
const syncYarn: Lockfile["sync"] = (file, changes) => {
  if (!movesRanges(changes) || !/^__metadata:/m.test(file.text)) return [];
  const byFolder = new Map(changes.map((change) => [change.folder || ".", change]));
  const leaves = file.leaves();
  const edits: Edit[] = [];
  const used = new Map<string, Set<string>>();
  for (const leaf of leaves.filter(({ path }) => path.length === 3 && KINDS.has(path[1]))) {
    const [owner, kind, name] = leaf.path.map(String) as [string, string, string];
    const protocol = leaf.value.startsWith("npm:") ? "npm:" : "";
    const folder = /@workspace:([^,^~*\d][^,]*)/.exec(owner)?.[1] ?? "";
    const range = rangeFor(byFolder.get(folder), name, leaf.value.slice(protocol.length));
    edits.push(...yamlEdit(file, leaf, range && protocol + range));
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

export const NPM_LOCKFILES: Lockfile[] = [
  { fileName: "package-lock.json", syntax: "json", sync: syncNpm },
  { fileName: "npm-shrinkwrap.json", syntax: "json", sync: syncNpm },
  { fileName: "pnpm-lock.yaml", syntax: "yaml", sync: syncPnpm },
  { fileName: "yarn.lock", syntax: "yaml", sync: syncYarn },
];
