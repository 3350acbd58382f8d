import type { Document, Leaf } from "../../files/document.js";
import type { RangeDialect, Requirement } from "../../plan/ranges.js";
import { fromPep440 } from "../../plan/spellings.js";
import { isPrerelease } from "../../plan/versions.js";
import { membersAt, type DeclaredRequirement, type ManifestFormat } from "../manifest.js";
import { packageTables } from "../package-tables.js";
import { pythonName, toPep440 } from "./pep440.js";

function pythonClause(clause: string): string {
  const [, operator = "", version = ""] = /^\s*(===?|~=|!=|[<>]=?)\s*(\S+?)\s*$/.exec(clause) ?? [];
  if (operator === "!=" || operator === "") return "";
  if (version.endsWith(".*")) return version.replace("*", "x");
  const semantic = fromPep440(version) ?? version;
  if (operator !== "~=") return `${operator.replace(/^=+$/, "")}${semantic}`;
  return version.split(".").length > 2 ? `~${semantic}` : `>=${semantic} <${parseInt(version) + 1}.0.0`;
}

const dialect: RangeDialect = {
  toSemver: (written) => written.split(",").map(pythonClause).join(" "),
  rewrite(written, version) {
    if (written === "") return undefined;
    const [, operator = ">=", numbers = ""] = /^\s*(==|~=|>=)\s*([\w.]+)\s*$/.exec(written) ?? [];
    const isShort = operator === "~=" && numbers.split(".").length === 2 && !isPrerelease(version);
    return `${operator}${isShort ? version.split(".", 2).join(".") : toPep440(version)}`;
  },
};

function requirementsIn(file: Document): DeclaredRequirement[] {
  const lists: [Requirement["kind"], Leaf[]][] = [
    ["dependencies", file.at("project", "dependencies", "*")],
    ["optionalDependencies", file.at("project", "optional-dependencies", "*", "*")],
    ["devDependencies", [...file.at("dependency-groups", "*", "*"), ...file.at("tool", "uv", "dev-dependencies", "*")]],
  ];
  return lists.flatMap(([kind, list]) =>
    list.map(({ value, start }) => {
      const [, before = "", name = "", written = ""] =
        /^(\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*\(?)([<>=~!][^;)]*[^;)\s])?/.exec(value) ?? [];
      const span = { start: start + before.length, end: start + before.length + written.length };
      return { name: pythonName(name), kind, written, dialect, span };
    }),
  );
}

export const pyprojectToml: ManifestFormat = {
  fileName: "pyproject.toml",
  dialect,
  namePath: ["project", "name"],
  requirementsIn,
  lockfiles: [{ fileName: "uv.lock", syntax: "toml", sync: packageTables(toPep440, pythonName) }],
  async read(_text, parse) {
    const file = await parse();
    const name = [...file.at("project", "name"), ...file.at("tool", "poetry", "name")][0]?.value;
    const version = file.at("project", "version")[0]?.value;
    const members = membersAt(file, ["tool", "uv", "workspace"], Boolean(name));
    return { name, key: name && pythonName(name), version, members, requirements: requirementsIn(file) };
  },
};
