import path from "node:path";
import { readPublished } from "../../ecosystems/npm/registry-client.js";
import { npmTargetIn } from "../../ecosystems/npm/target.js";
import { pythonIndexIn, readPythonVersions } from "../../ecosystems/python/pypi.js";
import { batches } from "../../support/collections.js";
import { problemOf, ReleaseError, UsageError } from "../../support/errors.js";
import { readManifest } from "../../workspace/manifests.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import { projectOf, type Session } from "./session.js";

const AT_ONCE = 8;

async function versionsOf(session: Session, own: ProjectPackage): Promise<string[]> {
  const { registry, url, name } = own.config.baseline;
  if (registry === "npm") {
    const target = await npmTargetIn(session, own.folder, name);
    if (!target && !own.territory)
      throw new UsageError(
        "baseline is npm, but there is no package.json.",
        "Name the package: baseline: {registry: npm, name: NAME}.",
      );
    // A private package's name may be someone else's on the registry.
    if (!target || (target.isPrivate && name === undefined)) return [];
    return (
      await readPublished(
        url ? { url: url.replace(/\/?$/, "/"), authorization: undefined, token: undefined } : target.registry,
        target.name,
      )
    ).versions;
  }

  const declared = name ?? (await readManifest(projectOf(session), path.join(own.folder, "pyproject.toml")))?.name;
  if (declared) return readPythonVersions(url ?? pythonIndexIn(session.options.env), declared);
  if (own.territory) return [];
  throw new UsageError(
    "baseline is pypi, but no pyproject.toml names the project.",
    "Name it: baseline: {registry: pypi, name: NAME}.",
  );
}

/** By package name. Where a registry cannot be read, the tags alone count, with a warning. */
export async function readRegistryVersions(
  session: Session,
  packages: readonly ProjectPackage[],
): Promise<Map<string, string[]>> {
  const versions = new Map<string, string[]>();
  const read = async (own: ProjectPackage): Promise<void> => {
    try {
      versions.set(own.name, await versionsOf(session, own));
    } catch (error) {
      if (!(error instanceof ReleaseError) || error instanceof UsageError) throw error;
      session.log.warn(`${problemOf(error)} The tags alone give the previous version.`);
    }
  };
  for (const some of batches(packages, AT_ONCE)) await Promise.all(some.map(read));
  return versions;
}
