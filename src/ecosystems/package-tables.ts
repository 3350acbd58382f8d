import { leavesAt, replace } from "../files/document.js";
import { groupBy } from "../support/collections.js";
import type { Lockfile } from "./manifest.js";

/** Cargo and uv list packages alike. Those that come from a registry only share a name with ours. */
export function packageTables(spell: (text: string) => string, normalize: (raw: string) => string): Lockfile["sync"] {
  return (file, changes) => {
    const versions = new Map(changes.map(({ name, version }) => [normalize(name), version && spell(version)]));
    const leaves = file.leaves().filter(({ path }) => path[0] === "package");
    const renamed = new Map<string, string>();
    const edits = [...groupBy(leaves, ({ path }) => path[1]).values()].flatMap((table) => {
      const [name, version] = ["name", "version"].map((field) => leavesAt(table, "package", "*", field)[0]);
      const isForeign = table.some(
        ({ path }) => path[2] === "source" && path[3] !== "editable" && path[3] !== "virtual",
      );
      const next = name && !isForeign ? versions.get(normalize(name.value)) : undefined;
      if (!name || !version || !next) return [];
      renamed.set(`${name.value} ${version.value}`, `${name.value} ${next}`);
      return replace([version], next);
    });
    const references = leavesAt(leaves, "package", "*", "dependencies", "*");
    return [...edits, ...references.flatMap((leaf) => replace([leaf], renamed.get(leaf.value)))];
  };
}
