import { workTree } from "../../config/modules.js";
import type { Machine } from "../../release/step.js";
import { unique } from "../../support/collections.js";
import { ConfigError, messageOf, ReleaseError, UsageError } from "../../support/errors.js";
import { get } from "../../support/http.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import { readManifest } from "../read-manifest.js";
import { fromPep440, pythonName } from "./pep440.js";
import { pyprojectToml } from "./pyproject.js";

/** The version in the name of a wheel or a source archive. */
function versionInFile(file: string, name: string): string[] {
  const rest = file.slice(name.length + 1);
  return /^(\d[^-]*?)(?:-.*\.(?:whl|egg)|\.tar\.\w+|\.zip)$/.exec(rest)?.slice(1, 2) ?? [];
}

/** The index that uv or pip would use. uv lets it have a name, as in `corp=https://…`. */
export function pythonIndexIn(env: NodeJS.ProcessEnv): string {
  const variable = ["UV_DEFAULT_INDEX", "PIP_INDEX_URL"].find((name) => env[name]?.trim());
  if (!variable) return "https://pypi.org/simple/";
  const index = env[variable]?.trim().replace(/^[\w.-]+=/, "") ?? "";
  if (/^https?:/.test(index) && URL.canParse(index)) return index;
  const fix = "Correct it, or set baseline.url.";
  throw new UsageError("bad-environment", `${variable} is not an http or https address.`, fix);
}

/** A project's versions, yanked ones too since their numbers are spent, from any index that speaks the simple API. */
async function readPythonVersions(index: string, name: string): Promise<string[]> {
  const base = index.replace(/\/+$/, "");
  const url = `${new URL(index).pathname === "/" ? `${base}/simple` : base}/${pythonName(name)}/`;
  try {
    const { status, headers, body } = await get(url, {
      headers: { accept: "application/vnd.pypi.simple.v1+json, text/html;q=0.5" },
    });
    if (status === 404) return [];
    if (status !== 200) throw new Error(`it answered ${status}`);
    const text = body.toString();
    const data = headers["content-type"]?.includes("json")
      ? (JSON.parse(text) as { versions?: string[]; files?: { filename: string }[] })
      : undefined;
    const files =
      data?.files?.map(({ filename }) => filename) ??
      [...text.matchAll(/>\s*([^<>\s]+)\s*<\/a>/g)].map(([, file = ""]) => file);
    const spelt = data?.versions ?? files.flatMap((file) => versionInFile(file, name));
    return unique(spelt.flatMap((version) => fromPep440(version) ?? []));
  } catch (cause) {
    const problem = `Cannot read ${name} from ${url}: ${messageOf(cause)}.`;
    throw new ReleaseError("registry-unreadable", problem, "Check the index.", { cause });
  }
}

export async function versionsOnPyPi(own: ProjectPackage, { checkout, env }: Machine): Promise<string[]> {
  const { url, name } = own.config.baseline;
  const declared =
    name ?? (await readManifest({ files: workTree, root: checkout.root }, pyprojectToml, own.folder))?.name;
  if (declared) return readPythonVersions(url ?? pythonIndexIn(env), declared);
  if (own.territory) return [];
  const fix = "Name it: baseline: {registry: pypi, name: NAME}.";
  throw new ConfigError("baseline is pypi, but no pyproject.toml names the project.", fix);
}
