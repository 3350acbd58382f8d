import { messageOf, ReleaseError } from "../../support/errors.js";
import { get } from "../../support/http.js";
import type { NpmRegistry } from "./npmrc.js";

export interface RegistryPackage {
  versions: string[];
  /** The message of each deprecated version. */
  deprecated: Map<string, string>;
  distTags: Record<string, string | undefined>;
}

const headersFor = ({ authorization }: NpmRegistry): Record<string, string> => (authorization ? { authorization } : {});

/** What the registry has of a package; nothing, if it has never heard of it. */
export async function readPublished(registry: NpmRegistry, name: string): Promise<RegistryPackage> {
  try {
    const headers = { ...headersFor(registry), accept: "application/vnd.npm.install-v1+json, application/json" };
    const { status, body } = await get(`${registry.url}${name.replace("/", "%2f")}`, { headers });
    if (status === 404) return { versions: [], deprecated: new Map(), distTags: {} };
    if (status !== 200) throw new Error(`it answered ${status}`);
    const data = JSON.parse(body.toString()) as {
      versions?: Record<string, { deprecated?: string }>;
      "dist-tags"?: RegistryPackage["distTags"];
    };
    const versions = Object.entries(data.versions ?? {});
    return {
      versions: versions.map(([version]) => version),
      deprecated: new Map(versions.flatMap(([version, { deprecated }]) => (deprecated ? [[version, deprecated]] : []))),
      distTags: data["dist-tags"] ?? {},
    };
  } catch (cause) {
    const problem = `Cannot read ${name} from ${registry.url}: ${messageOf(cause)}.`;
    const fix = "Check the registry and the token, then run it again.";
    throw new ReleaseError("registry-unreadable", problem, fix, { cause });
  }
}

/** Not every registry can say who is asking, so only a plain refusal counts. */
export async function isRejected(registry: NpmRegistry): Promise<boolean> {
  const answer = await get(`${registry.url}-/whoami`, { headers: headersFor(registry) }).catch(() => undefined);
  if (answer?.status !== 200) return answer?.status === 401;
  return /^\{\s*(?:"username":\s*null)?\s*\}$/.test(answer.body.toString().trim());
}
