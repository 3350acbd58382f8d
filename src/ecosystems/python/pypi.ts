import { unique } from "../../support/collections.js";
import { messageOf, ReleaseError, UsageError } from "../../support/errors.js";
import { get } from "../../support/http.js";
import { fromPep440, pythonName } from "./pep440.js";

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
  throw new UsageError(`${variable} is not an http or https address.`, "Correct it, or set baseline.url.");
}

/** A project's versions, yanked ones too since their numbers are spent, from any index that speaks the simple API. */
export async function readPythonVersions(index: string, name: string): Promise<string[]> {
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
    return unique(
      (data?.versions ?? files.flatMap((file) => versionInFile(file, name))).flatMap(
        (version) => fromPep440(version) ?? [],
      ),
    );
  } catch (cause) {
    throw new ReleaseError(`Cannot read ${name} from ${url}: ${messageOf(cause)}.`, "Check the index.", { cause });
  }
}
