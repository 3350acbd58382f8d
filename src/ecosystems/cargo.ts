import { replace, type Document, type Leaf } from "../files/document.js";
import { rewriteRange, type RangeDialect, type Requirement } from "../plan/ranges.js";
import { groupBy } from "../support/collections.js";
import type { Ecosystem, VersionFormat } from "./ecosystem.js";
import { membersAt, type DeclaredRequirement } from "./manifest.js";
import { packageTables } from "./package-tables.js";

const CARGO_KINDS = new Map<unknown, Requirement["kind"]>([
  ["dependencies", "dependencies"],
  ["build-dependencies", "dependencies"],
  ["dev-dependencies", "devDependencies"],
]);

const dialect: RangeDialect = {
  toSemver(written, previous) {
    const clauses = written.split(",").map((clause) => clause.trim().replace(/^(?=\d[^*]*$)/, "^"));
    return written === "" ? previous : clauses.join(" ");
  },
  rewrite(written, version, settings) {
    if (written === "") return undefined;
    // A bare version is a caret range, so a pin has to keep its sign.
    return rewriteRange(written, version, /^=[^,]*$/.test(written) ? { ...settings, update: "inherit" } : settings);
  },
};

/** How many keys come before the name of a table of dependencies. */
function depthOf({ path: [top] }: Leaf): number {
  if (top === "target") return 2;
  return top === "workspace" ? 1 : 0;
}

/** Only those with a path, or inherited from the workspace, can lead to a crate in this repository. */
function requirementsIn(file: Document): DeclaredRequirement[] {
  const listed = file.leaves().filter((leaf) => CARGO_KINDS.has(leaf.path[depthOf(leaf)]));
  return [...groupBy(listed, (leaf) => leaf.path.slice(0, depthOf(leaf) + 2).join("\0")).values()].flatMap((table) => {
    const [first] = table;
    const depth = depthOf(first);
    const field = (name: string): Leaf | undefined => table.find(({ path }) => path[depth + 2] === name);
    if (!field("path") && !field("workspace")) return [];
    const key = String(first.path[depth + 1]);
    // The workspace's table only offers ranges to its members.
    const kind = depth === 1 ? "devDependencies" : (CARGO_KINDS.get(first.path[depth]) ?? "dependencies");
    const span = field("version");
    const name = field("package")?.value ?? key;
    return { name, key, kind, written: span?.value ?? "", dialect, span, isInherited: !field("path") };
  });
}

const locate: VersionFormat["locate"] = (file, version) => {
  const own = file.at("package", "version");
  const found = own.length > 0 ? own : file.at("workspace", "package", "version");
  return found.length === 0 && file.at("package", "version", "workspace").length > 0
    ? "elsewhere"
    : replace(found, version);
};

export const cargo: Ecosystem = {
  versionFormats: [{ fileName: /^Cargo\.toml$/, locate }],
  autoFiles: ["Cargo.toml"],
  manifest: {
    fileName: "Cargo.toml",
    dialect,
    namePath: ["package", "name"],
    sharedVersionKey: "workspace.package.version",
    requirementsIn,
    lockfiles: [{ fileName: "Cargo.lock", syntax: "toml", sync: packageTables(String, String) }],
    async read(_text, parse) {
      const file = await parse();
      const [name, version] = ["name", "version"].map((key) => file.at("package", key)[0]?.value);
      const inheritsVersion = file.at("package", "version", "workspace").length > 0;
      const members = membersAt(file, ["workspace"], Boolean(name));
      return { name, key: name, version, inheritsVersion, members, requirements: requirementsIn(file) };
    },
  },
};
