import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { fromPep440, toPep440 } from "../ecosystems/python/pep440.js";
import { isPrerelease, withoutBuild } from "./versions.js";

export const DEPENDENCY_KINDS = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
] as const;

/** What one package's manifest asks of another package. */
export interface Requirement {
  name: string;
  kind: (typeof DEPENDENCY_KINDS)[number];
  /** The range as it stands there; empty if there is none. */
  written: string;
  dialect: "npm" | "cargo" | "python";
}

export interface RangeSettings {
  update: "override" | "satisfy" | "inherit";
  prefix: string;
}

/** A specifier that leads to the package by its place, and that only this repository understands. */
export const isLinked = (written: string): boolean => /^(?:workspace|catalog|file|link|portal):/.test(written);

function pythonClause(clause: string): string {
  const [, operator = "", version = ""] = /^\s*(===?|~=|!=|[<>]=?)\s*(\S+?)\s*$/.exec(clause) ?? [];
  if (operator === "!=" || operator === "") return "";
  if (version.endsWith(".*")) return version.replace("*", "x");
  const semantic = fromPep440(version) ?? version;
  if (operator !== "~=") return `${operator.replace(/^=+$/, "")}${semantic}`;
  return version.split(".").length > 2 ? `~${semantic}` : `>=${semantic} <${parseInt(version) + 1}.0.0`;
}

/** What `workspace:^` and the like become when a package is published beside this version of its dependency. */
export function publishedRange(written: string, version: string): string {
  const range = written.replace(/^workspace:/, "");
  if (range === "^" || range === "~") return `${range}${version}`;
  return range === "*" || range === "" || !written.startsWith("workspace:") || !validRange(range) ? version : range;
}

/** The range in npm's dialect, or null if it does not lead to the package in this repository. */
function comparable({ written, dialect }: Requirement, previous: string): string | null {
  if (dialect === "python") return written.split(",").map(pythonClause).join(" ");
  if (dialect === "cargo")
    return written === ""
      ? previous
      : written
          .split(",")
          .map((clause) => clause.trim().replace(/^(?=\d[^*]*$)/, "^"))
          .join(" ");
  return isLinked(written) ? publishedRange(written, previous) : validRange(written) && written;
}

/** `~1.0.0` becomes `~1.1.0`, and `1.x` becomes `2.x`. */
function inStyleOf(written: string, version: string): string {
  const [, operator = "^", numbers = "0.0.0"] =
    /^([~^=]|>=|)\s*v?(\d+(?:\.(?:\d+|[xX*])){0,2})(?:-[\w.-]+)?$/.exec(written.trim()) ?? [];
  if (isPrerelease(version)) return `${operator || (/^\d+\.\d+\.\d+$/.test(numbers) ? "" : "^")}${version}`;
  const parts = withoutBuild(version).split(".");
  return `${operator}${numbers
    .split(".")
    .map((part, index) => (/\d/.test(part) ? parts[index] : part))
    .join(".")}`;
}

function rewritten({ written, dialect }: Requirement, version: string, { update, prefix }: RangeSettings): string {
  if (dialect === "python") {
    const [, operator = ">=", numbers = ""] = /^\s*(==|~=|>=)\s*([\w.]+)\s*$/.exec(written) ?? [];
    const isShort = operator === "~=" && numbers.split(".").length === 2 && !isPrerelease(version);
    return `${operator}${isShort ? version.split(".", 2).join(".") : toPep440(version)}`;
  }
  // In Cargo a bare version is a caret range, so a pin has to keep its sign.
  return update === "inherit" || (dialect === "cargo" && /^=[^,]*$/.test(written))
    ? inStyleOf(written, version)
    : `${prefix}${version}`;
}

/** Whether a dependency's new version moves the requirement, and its new text unless that stays as it is written. */
export function moveRange(
  requirement: Requirement,
  previous: string | null,
  version: string,
  settings: RangeSettings,
): { moves: boolean; text?: string } {
  const { written, dialect } = requirement;
  const range = comparable(requirement, previous ?? "0.0.0");
  if (range === null) return { moves: false };
  // A range that names a prerelease holds for the stable version too, but should not be published with it.
  const holds = satisfies(version, range) && !(/\d-[a-z]/i.test(range) && !isPrerelease(version));
  if (settings.update !== "override" && holds) return { moves: false };
  const staysAsWritten = isLinked(written) || (written === "" && dialect !== "npm");
  return { moves: true, text: staysAsWritten ? undefined : rewritten(requirement, version, settings) };
}
