import { fromPep440 } from "../../plan/spellings.js";
import type { PublishedVersion } from "../../plan/types.js";
import type { Machine } from "../../release/step.js";
import { unique } from "../../support/collections.js";
import { ConfigError, UsageError } from "../../support/errors.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import { jsonMapIn, readIndex } from "../read-index.js";
import { readManifest } from "../read-manifest.js";
import { pythonName } from "./pep440.js";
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

/** As the index spells them. */
function versionsInPage(text: string, name: string): string[] | undefined {
  const data = jsonMapIn(text) as { versions?: string[]; files?: { filename: string }[] } | undefined;
  if (data) return data.versions ?? data.files?.flatMap(({ filename }) => versionInFile(filename, name));
  const versions = [...text.matchAll(/>\s*([^<>\s]+)\s*<\/a>/g)].flatMap(([, file = ""]) => versionInFile(file, name));
  return versions.length > 0 || /links for|pypi:repository-version/i.test(text) ? versions : undefined;
}

/** A project's versions, yanked ones too since their numbers are spent, from any index that speaks the simple API. */
async function readPythonVersions(index: string, name: string): Promise<PublishedVersion[]> {
  const base = index.replace(/\/+$/, "");
  const url = `${new URL(index).pathname === "/" ? `${base}/simple` : base}/${pythonName(name)}/`;
  const headers = { accept: "application/vnd.pypi.simple.v1+json, text/html;q=0.5" };
  const spelt = await readIndex(`${name} from ${url}`, url, headers, (text) => versionsInPage(text, name));
  return unique((spelt ?? []).flatMap((version) => fromPep440(version) ?? [])).map((version) => ({ version }));
}

export async function versionsOnPyPi(own: ProjectPackage, { checkout, env }: Machine): Promise<PublishedVersion[]> {
  const { url, name } = own.config.baseline;
  const declared = name ?? (await readManifest(checkout, pyprojectToml, own.folder))?.name;
  if (declared) return readPythonVersions(url ?? pythonIndexIn(env), declared);
  if (own.territory) return [];
  const fix = "Name it: baseline: {registry: pypi, name: NAME}.";
  throw new ConfigError("baseline is pypi, but no pyproject.toml names the project.", fix);
}
