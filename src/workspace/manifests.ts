import path from "node:path";
import { isMap } from "../config/layers.js";
import { displayName, type Project } from "../config/modules.js";
import { pythonName } from "../ecosystems/python/pep440.js";
import { DEPENDENCY_KINDS, type Requirement } from "../plan/ranges.js";
import { decodeText } from "../support/decode-text.js";
import { messageOf, UsageError } from "../support/errors.js";

export interface Manifest {
  file: string;
  dialect: Requirement["dialect"];
  name: string | undefined;
  /** The name by which other manifests ask for it. */
  key: string | undefined;
  version: string | undefined;
  isPrivate: boolean;
  /** A crate that takes its version from the workspace. */
  inheritsVersion: boolean;
  requirements: (Requirement & { isInherited?: boolean; key?: string })[];
  /** Globs of the workspace's members, if it is the top of one. */
  members: string[] | undefined;
}

const textsIn = (value: unknown): string[] | undefined => (Array.isArray(value) ? value.map(String) : undefined);
const field = (value: unknown, key: string): unknown => (isMap(value) ? value[key] : undefined);

/** pnpm lets a workspace package go by another name: "c": "workspace:core@*". */
function unaliased(name: string, written: string): { name: string; written: string } {
  const [, real, range] = /^workspace:(@?[^@]+)@(.+)$/.exec(written) ?? [];
  return real ? { name: real, written: `workspace:${range ?? ""}` } : { name, written };
}

function ofNpm(file: string, text: string): Manifest {
  const json = JSON.parse(text) as Record<string, unknown>;
  const name = typeof json.name === "string" && json.name !== "" ? json.name : undefined;
  const requirements = DEPENDENCY_KINDS.flatMap((kind) =>
    Object.entries(isMap(json[kind]) ? json[kind] : {}).map(([other, written]) => ({
      ...unaliased(other, String(written)),
      kind,
      dialect: "npm" as const,
    })),
  );
  const members =
    textsIn(json.workspaces) ?? textsIn(field(json.workspaces, "packages")) ?? textsIn(field(json.bolt, "workspaces"));
  return {
    file,
    dialect: "npm",
    name,
    version: typeof json.version === "string" ? json.version : undefined,
    key: name,
    isPrivate: json.private === true || json.private === "true",
    inheritsVersion: false,
    requirements,
    members,
  };
}

async function ofToml(file: string, text: string): Promise<Manifest> {
  const [{ leavesAt, leavesOf }, { requirementsIn }] = await Promise.all([
    import("../files/leaves.js"),
    import("../files/requirements.js"),
  ]);
  const leaves = leavesOf("toml", text);
  const values = (...at: string[]): string[] => leavesAt(leaves, ...at).map(({ value }) => value);
  const isCargo = path.basename(file) === "Cargo.toml";
  const workspace = isCargo ? ["workspace"] : ["tool", "uv", "workspace"];
  const [name] = isCargo
    ? values("package", "name")
    : [...values("project", "name"), ...values("tool", "poetry", "name")];
  const members = values(...workspace, "members", "*");
  return {
    file,
    name,
    version: values(isCargo ? "package" : "project", "version")[0],
    dialect: isCargo ? "cargo" : "python",
    isPrivate: false,
    key: isCargo || !name ? name : pythonName(name),
    inheritsVersion: values("package", "version", "workspace").length > 0,
    requirements: requirementsIn(path.basename(file), text),
    members:
      members.length > 0
        ? [...(name ? ["."] : []), ...members, ...values(...workspace, "exclude", "*").map((glob) => `!${glob}`)]
        : undefined,
  };
}

export async function readManifest(project: Project, file: string): Promise<Manifest | undefined> {
  const bytes = await project.files.read(file);
  try {
    return bytes && (await (path.basename(file) === "package.json" ? ofNpm : ofToml)(file, decodeText(bytes)));
  } catch (cause) {
    throw new UsageError(
      `Cannot read ${displayName(project, file)}: ${messageOf(cause)}.`,
      "Correct it, or leave its folder out of packages.",
      { cause },
    );
  }
}

/** The manifests in a folder, of which a package in two languages has several. */
export async function readManifests(project: Project, folder: string): Promise<Manifest[]> {
  const names = ["package.json", "Cargo.toml", "pyproject.toml"];
  return (await Promise.all(names.map((name) => readManifest(project, path.join(folder, name))))).flatMap(
    (manifest) => manifest ?? [],
  );
}
