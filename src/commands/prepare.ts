import type { Config } from "../config/schema.js";
import { Drafts } from "../files/file-editor.js";
import { modifiedFiles } from "../git/checkout.js";
import { createCommit, type ReleaseCommit } from "../git/release-commit.js";
import { renderCommitMessage } from "../notes/release-commit.js";
import { rememberPrepared } from "../release/state/handover.js";
import { runHooks } from "../release/steps/hooks.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { ReleaseError } from "../support/errors.js";
import { listOf, listOfFiles, shortSha } from "../support/words.js";
import { ownPackage, type Session } from "./context/session.js";
import { findTarget } from "./context/target.js";
import { lookAround, planTarget, shareTags } from "./plan.js";

const writesFiles = ({ versionFiles, changelog }: Config): boolean => versionFiles.length > 0 || changelog !== false;

/** The edits that the releases need. Whatever is wrong with a file is found here, before any is written. */
export async function draftFiles(session: Session, packages: readonly PackageOutcome[]): Promise<Drafts> {
  const drafts = new Drafts(session.checkout.root);
  // The parsers are loaded only where there are files to write.
  if (packages.some(({ decision }) => writesFiles(ownPackage(session, decision).config))) {
    await (await import("../files/release-files.js")).draftReleaseFiles(session, drafts, packages);
  }
  return drafts;
}

/** Writes the files between their two hooks, unless a prepare step has run those. */
export async function build(
  session: Session,
  outcome: Outcome,
  packages: readonly PackageOutcome[],
  drafts: Drafts,
): Promise<void> {
  const unprepared = session.prepared ? [] : packages;
  await runHooks(session, "verify", outcome, unprepared);
  await drafts.write();
  await runHooks(session, "prepare", outcome, unprepared);
}

export function filesRemark(drafts: Drafts, verb: string): string[] {
  const names = drafts.changed.map((file) => drafts.nameOf(file));
  return names.length > 0 ? [`${verb} ${listOfFiles(names)}.`] : [];
}

export function makesCommit(session: Session, drafts: Drafts): boolean {
  return session.packages.some(
    ({ config: { commit } }) => commit !== false && (drafts.files.length > 0 || commit.include.length > 0),
  );
}

/** A file is committed whole, so whatever else was changed in it goes along. */
export async function warnOfOtherEdits(session: Session, drafts: Drafts): Promise<void> {
  if (session.prepared || drafts.changed.length === 0 || !makesCommit(session, drafts)) return;
  const modified = new Set(await modifiedFiles(session.git));
  const names = drafts.changed.map((file) => drafts.nameOf(file)).filter((name) => modified.has(name));
  if (names.length > 0)
    session.log.warn(`${listOf(names)} had uncommitted changes, which go into the release commit too.`);
}

async function includedBy(
  session: Session,
  drafts: Drafts,
  packages: readonly PackageOutcome[],
): Promise<((name: string) => boolean) | undefined> {
  const places = [
    { config: session.config, folder: session.checkout.folder },
    ...packages.map(({ decision }) => ownPackage(session, decision)),
  ];
  const wanted = places.flatMap(({ config, folder }) =>
    config.commit && config.commit.include.length > 0 ? { folder, globs: config.commit.include } : [],
  );
  if (wanted.length === 0) return undefined;
  const { default: picomatch } = await import("picomatch");
  const tests = wanted.map(({ folder, globs }) => {
    const prefix = drafts.nameOf(folder).replace(/.$/, "$&/");
    const withContents = (list: string[]): string[] =>
      list.map((glob) => glob.replace(/^!?(?:\.\/)?|\/$/g, "")).flatMap((glob) => [glob, `${glob}/**`]);
    const ignore = withContents(globs.filter((glob) => glob.startsWith("!")));
    const matches = picomatch(withContents(globs.filter((glob) => !glob.startsWith("!"))), {
      dot: true,
      ignore,
      windows: false,
    });
    return (name: string) => name.startsWith(prefix) && matches(name.slice(prefix.length));
  });
  return (name) => tests.some((test) => test(name));
}

/** The release commit, from the files as they now are in the work tree. */
export async function commitFiles(
  session: Session,
  drafts: Drafts,
  packages: readonly PackageOutcome[],
  parent: string,
): Promise<ReleaseCommit> {
  const { git, checkout, config, options } = session;
  if (checkout.head !== parent) {
    throw new ReleaseError(
      `The files in the work tree are those of commit ${shortSha(checkout.head)}, but ${shortSha(parent)} is to be released.`,
      'Give actions/checkout that commit as its "ref".',
    );
  }
  const { message, author } = [config, ...session.packages.map((each) => each.config)]
    .map(({ commit }) => commit)
    .find(Boolean) || { message: "chore(release): {{tag}}" };
  return createCommit(git, checkout, {
    parent,
    files: makesCommit(session, drafts) ? drafts.files.map((file) => drafts.nameOf(file)) : [],
    include: await includedBy(session, drafts, packages),
    message: renderCommitMessage(message, packages, config.delivery === "pull-request"),
    author,
    signing: options.signing,
  });
}

/** Plans, writes the files and stops. A snapshot and a release that exists get their version too, for the build. */
export async function prepare(opened: Session): Promise<Outcome> {
  const { session, refs } = await lookAround({ ...opened, prepared: undefined });
  const { outcome } = await planTarget(session, refs, findTarget(session, refs), "plan");
  await shareTags(session, refs, outcome);
  const versioned = outcome.packages.filter(({ decision }) => decision.release !== "none");
  const drafts = await draftFiles(session, versioned);
  if (session.options.dryRun) return { ...outcome, remarks: filesRemark(drafts, "This was a dry run. It would write") };
  await build(
    session,
    outcome,
    versioned.filter(({ decision }) => decision.release !== "snapshot"),
    drafts,
  );
  await rememberPrepared(
    session,
    versioned.map(({ decision }) => decision).filter(({ release }) => release === "new"),
  );
  return { ...outcome, remarks: filesRemark(drafts, "Wrote") };
}
