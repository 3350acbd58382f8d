import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pythonName } from "../ecosystems/python/pep440.js";
import { addChangelogEntry } from "../notes/changelog.js";
import { groupBy } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { findFiles } from "../support/find-files.js";
import type { Logger } from "../support/logger.js";
import { relativeName } from "../support/paths.js";
import type { ProjectPackage } from "../workspace/packages.js";
import type { Drafts } from "./file-editor.js";
import { LOCKFILES, nameInManifest, syncLockfile, type ManifestChange } from "./lockfiles.js";
import { setVersion, type VersionPlace } from "./set-version.js";
import { AUTO_IGNORED, AUTO_PATTERNS } from "./version-formats.js";

/** By the manifest's path. */
type ManifestChanges = Map<string, Omit<ManifestChange, "folder">>;

export interface Editing {
  drafts: Drafts;
  manifests: ManifestChanges;
  root: string;
  log: Logger;
}

const isLockfile = (file: string): boolean => /^(?:Cargo|uv|yarn)\.lock$|^pnpm-lock\.yaml$/.test(path.basename(file));

/** Returns whether the file has a version, or takes one from elsewhere. */
export async function putVersion(
  { drafts, manifests }: Editing,
  file: string,
  version: string,
  place: VersionPlace = {},
): Promise<"set" | "elsewhere" | "none"> {
  const fileName = path.basename(file);
  let found: "set" | "elsewhere" | "none" = "none";
  await drafts.edit(file, (text = "") => {
    const result = setVersion(fileName, text, version, place);
    if (result === "elsewhere") found = result;
    if (typeof result !== "object") return undefined;
    found = "set";
    if (LOCKFILES[fileName] && !place.key && !place.pattern) {
      manifests.set(file, { ranges: [], ...manifests.get(file), name: nameInManifest(fileName, text) ?? "", version });
    }
    return result.text;
  });
  return found;
}

/** Where a Python package is named like the project, the others beside it are someone else's. */
async function findAuto(folder: string, name: string): Promise<string[]> {
  const files = await findFiles(AUTO_PATTERNS, folder, AUTO_IGNORED);
  const packageOf = (file: string): string | undefined =>
    file.endsWith(".py") && path.dirname(file) !== folder ? pythonName(path.basename(path.dirname(file))) : undefined;
  const pyproject = files.find((file) => path.basename(file) === "pyproject.toml");
  const declared = pyproject && /^name *= *["']([^"']+)/m.exec(readFileSync(pyproject, "utf8"))?.[1];
  const own = pythonName(declared ?? name);
  return files.some((file) => packageOf(file) === own)
    ? files.filter((file) => (packageOf(file) ?? own) === own)
    : files;
}

export async function editVersionFiles(
  editing: Editing,
  { config, folder, name }: ProjectPackage,
  version: string,
): Promise<void> {
  const { drafts, log } = editing;
  for (const { path: pattern, optional, ...place } of config.versionFiles) {
    const isAuto = pattern === "auto";
    const files = isAuto ? await findAuto(folder, name) : await findFiles(pattern, folder);
    if (files.length === 0 && !isAuto && !optional)
      throw new ReleaseError(`The version file ${pattern} does not exist in ${folder}.`, "Correct versionFiles.");
    let count = 0;
    for (const file of files.filter((each) => !isLockfile(each))) {
      const found = await putVersion(editing, file, version, place);
      if (found === "set") count += 1;
      if (found === "elsewhere")
        log.info(`${drafts.nameOf(file)} takes its version from elsewhere, and is left alone.`);
      if (found !== "none" || isAuto || optional) continue;
      const what = place.key
        ? `no text at the key ${place.key}`
        : place.pattern
          ? `nothing that matches ${String(place.pattern)}`
          : "no version";
      throw new ReleaseError(
        `The version file ${drafts.nameOf(file)} has ${what}.`,
        "Give it one, or say where it is with {path, key} or {path, pattern} in versionFiles.",
      );
    }
    if (isAuto && count === 0)
      log.debug(`versionFiles is auto, and no file in ${drafts.nameOf(folder) || "."} holds a version.`);
  }
}

export async function editChangelog(
  { drafts }: Editing,
  { config, folder }: ProjectPackage,
  version: string,
  entry: string,
): Promise<void> {
  if (!config.changelog) return;
  const file = path.resolve(
    folder,
    config.changelog === true
      ? (readdirSync(folder).find((name) => /^changelog\.md$/i.test(name)) ?? "CHANGELOG.md")
      : config.changelog,
  );
  await drafts.edit(file, (text = "") => addChangelogEntry(text, version, entry));
}

/** The nearest lockfiles at or above a manifest. */
function lockfilesOf(manifest: string, root: string): string[] {
  for (let folder = path.dirname(manifest); ; folder = path.dirname(folder)) {
    const present = (LOCKFILES[path.basename(manifest)] ?? [])
      .map((name) => path.join(folder, name))
      .filter(existsSync);
    if (present.length > 0 || folder === root || folder === path.dirname(folder)) return present;
  }
}

/** Repeats in the lockfiles what changed in the manifests. */
export async function editLockfiles({ drafts, manifests, root }: Editing): Promise<void> {
  const changes: (ManifestChange & { lockfile: string })[] = [];
  for (const [manifest, change] of manifests) {
    for (const lockfile of lockfilesOf(manifest, root)) {
      changes.push({
        ...change,
        lockfile,
        folder: relativeName(path.dirname(lockfile), path.dirname(manifest)),
      });
    }
  }
  for (const [lockfile, own] of groupBy(changes, (change) => change.lockfile)) {
    await drafts.edit(lockfile, (text = "") => syncLockfile(path.basename(lockfile), text, own));
  }
}
