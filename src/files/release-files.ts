import path from "node:path";
import { ownPackage, projectOf, type Session } from "../commands/context/session.js";
import { renderChangelogEntry } from "../notes/changelog-entry.js";
import { moveRange } from "../plan/ranges.js";
import type { Decision } from "../plan/types.js";
import type { PackageOutcome } from "../report/outcome.js";
import { readManifest } from "../workspace/manifests.js";
import { findFolders } from "../workspace/members.js";
import { editChangelog, editLockfiles, editVersionFiles, type Editing } from "./edit-files.js";
import { editInheritedVersion, editRanges } from "./edit-ranges.js";
import type { Drafts } from "./file-editor.js";

/** Moves every range, of any kind and in any manifest, that asks for a package whose version was written. */
async function editAllRanges(session: Session, editing: Editing, decisions: readonly Decision[]): Promise<void> {
  const written = new Map(
    decisions.flatMap((decision) =>
      ownPackage(session, decision)
        .manifests.filter(({ file }) => editing.manifests.get(file)?.version !== undefined)
        .map(({ dialect, key }) => [`${dialect} ${key ?? ""}`, decision] as const),
    ),
  );
  const owners = new Map(session.packages.flatMap((each) => each.manifests.map(({ file }) => [file, each] as const)));
  for (const manifest of written.size > 0 ? session.manifests : []) {
    const settings = (owners.get(manifest.file) ?? session).config.dependencies;
    await editRanges(editing, manifest, (requirement) => {
      const theirs = written.get(`${requirement.dialect} ${requirement.name}`);
      return theirs && moveRange(requirement, theirs.previousVersion, theirs.version, settings).text;
    });
  }
}

/** A Cargo workspace that is released as one package: its members share the version, and ask for each other by it. */
async function editCargoWorkspace(session: Session, editing: Editing, version: string): Promise<void> {
  const project = projectOf(session);
  const { folder } = project;
  const top = await readManifest(project, path.join(folder, "Cargo.toml"));
  if (!top?.members) return;
  const manifests = [top];
  for (const member of await findFolders(folder, top.members, "Cargo.toml")) {
    const manifest = member !== folder && (await readManifest(project, path.join(member, "Cargo.toml")));
    if (manifest) manifests.push(manifest);
  }
  if (manifests.some(({ inheritsVersion }) => inheritsVersion)) await editInheritedVersion(editing, manifests, version);
  const moved = new Set(manifests.filter(({ file }) => editing.manifests.get(file)?.version).map(({ name }) => name));
  for (const manifest of manifests) {
    await editRanges(editing, manifest, (each) =>
      moved.has(each.name) ? moveRange(each, null, version, { update: "inherit", prefix: "" }).text : undefined,
    );
  }
}

/** Version files, changelogs, the ranges between packages, and lockfiles. */
export async function draftReleaseFiles(
  session: Session,
  drafts: Drafts,
  packages: readonly PackageOutcome[],
): Promise<void> {
  const editing: Editing = { drafts, manifests: new Map(), root: session.checkout.root, log: session.log };
  for (const each of packages) {
    const { version, release } = each.decision;
    const own = ownPackage(session, each.decision);
    await editVersionFiles(editing, own, version);
    const inherits = own.config.versionFiles.length > 0 && own.manifests.some(({ inheritsVersion }) => inheritsVersion);
    if (inherits) await editInheritedVersion(editing, session.manifests, version);
    if (!own.territory && editing.manifests.has(path.join(own.folder, "Cargo.toml")))
      await editCargoWorkspace(session, editing, version);
    if (release !== "snapshot")
      await editChangelog(editing, own, version, renderChangelogEntry(each, session.facts.now));
  }
  await editAllRanges(
    session,
    editing,
    packages.map(({ decision }) => decision),
  );
  await editLockfiles(editing);
}
