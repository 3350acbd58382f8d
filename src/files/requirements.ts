import { pythonName } from "../ecosystems/python/pep440.js";
import { DEPENDENCY_KINDS, type Requirement } from "../plan/ranges.js";
import { groupBy } from "../support/collections.js";
import { leavesAt, leavesOf, type Leaf } from "./leaves.js";

/** `span` is where its range stands in this file, if it does. */
export type PlacedRequirement = Requirement & {
  span?: Pick<Leaf, "start" | "end">;
  isInherited?: boolean;
  key?: string;
};

const CARGO_KINDS = new Map<unknown, Requirement["kind"]>([
  ["dependencies", "dependencies"],
  ["build-dependencies", "dependencies"],
  ["dev-dependencies", "devDependencies"],
]);

function ofNpm(leaves: readonly Leaf[]): PlacedRequirement[] {
  return DEPENDENCY_KINDS.flatMap((kind) =>
    leavesAt(leaves, kind, "*").map((span) => ({
      name: String(span.path[1]),
      kind,
      written: span.value,
      dialect: "npm" as const,
      span,
    })),
  );
}

/** Only those with a path, or inherited from the workspace, can lead to a crate in this repository. */
function ofCargo(leaves: readonly Leaf[]): PlacedRequirement[] {
  const depthOf = ({ path: [top] }: Leaf): number => (top === "target" ? 2 : top === "workspace" ? 1 : 0);
  const listed = leaves.filter((leaf) => CARGO_KINDS.has(leaf.path[depthOf(leaf)]));
  return [...groupBy(listed, (leaf) => leaf.path.slice(0, depthOf(leaf) + 2).join("\0")).values()].flatMap((table) => {
    const [first] = table as [Leaf];
    const depth = depthOf(first);
    const field = (name: string): Leaf | undefined => table.find(({ path }) => path[depth + 2] === name);
    if (!field("path") && !field("workspace")) return [];
    const key = String(first.path[depth + 1]);
    // The workspace's table only offers ranges to its members.
    const kind = depth === 1 ? "devDependencies" : (CARGO_KINDS.get(first.path[depth]) ?? "dependencies");
    const span = field("version");
    return {
      name: field("package")?.value ?? key,
      key,
      kind,
      written: span?.value ?? "",
      dialect: "cargo" as const,
      span,
      isInherited: !field("path"),
    };
  });
}

function ofPython(leaves: readonly Leaf[]): PlacedRequirement[] {
  const lists: [Requirement["kind"], Leaf[]][] = [
    ["dependencies", leavesAt(leaves, "project", "dependencies", "*")],
    ["optionalDependencies", leavesAt(leaves, "project", "optional-dependencies", "*", "*")],
    [
      "devDependencies",
      [...leavesAt(leaves, "dependency-groups", "*", "*"), ...leavesAt(leaves, "tool", "uv", "dev-dependencies", "*")],
    ],
  ];
  return lists.flatMap(([kind, list]) =>
    list.map(({ value, start }) => {
      const [, before = "", name = "", written = ""] =
        /^(\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*\(?)([<>=~!][^;)]*[^;)\s])?/.exec(value) ?? [];
      const span = { start: start + before.length, end: start + before.length + written.length };
      return { name: pythonName(name), kind, written, dialect: "python" as const, span };
    }),
  );
}

export function requirementsIn(fileName: string, text: string): PlacedRequirement[] {
  if (fileName === "package.json") return ofNpm(leavesOf("json", text));
  return (fileName === "Cargo.toml" ? ofCargo : ofPython)(leavesOf("toml", text));
}
