import path from "node:path";
import satisfies from "semver/functions/satisfies.js";
import type { Project } from "../../config/modules.js";
import { isLinked } from "../../plan/ranges.js";
import { cleanVersion } from "../../plan/versions.js";
import type { Manifest } from "../../workspace/manifests.js";

/** Each importer's folder and dependency that pnpm takes from the registry. */
async function fetchedByPnpm({ files, folder }: Project): Promise<Set<string>> {
  const bytes = await files.read(path.join(folder, "pnpm-lock.yaml"));
  if (!bytes) return new Set();
  const { leavesAt, leavesOf } = await import("../../files/leaves.js");
  const [importers = ""] = Buffer.from(bytes)
    .toString()
    .split(/^packages:/m);
  const resolved = leavesAt(leavesOf("yaml", importers), "importers", "*", "*", "*", "version").filter(({ value }) =>
    /^\d/.test(value),
  );
  return new Set(
    resolved.map(({ path: [, importer, , name] }) => `${path.resolve(folder, String(importer))} ${String(name)}`),
  );
}

/** Takes out the requirements that name a sibling but are served by the registry, such as one for its previous major. */
export async function dropFetched(project: Project, manifests: readonly Manifest[]): Promise<void> {
  const ofNpm = manifests.filter(({ dialect }) => dialect === "npm");
  const siblings = new Map(ofNpm.map((manifest) => [manifest.name, manifest]));
  const isInDoubt = ({ name, written }: Manifest["requirements"][number]): boolean =>
    siblings.has(name) && !isLinked(written);
  if (!ofNpm.some(({ requirements }) => requirements.some(isInDoubt))) return;
  const fetched = await fetchedByPnpm(project);
  for (const manifest of ofNpm) {
    manifest.requirements = manifest.requirements.filter((requirement) => {
      const version = cleanVersion(siblings.get(requirement.name)?.version ?? "");
      const fits =
        !version || version.startsWith("0.0.0") || satisfies(version, requirement.written, { includePrerelease: true });
      return !isInDoubt(requirement) || (fits && !fetched.has(`${path.dirname(manifest.file)} ${requirement.name}`));
    });
  }
}
