import type { Refs } from "../git/refs.js";
import { createTagObjects } from "../git/tag-objects.js";
import type { Release, Releases } from "../hosts/api.js";
import { findRelease } from "../hosts/find-release.js";
import { writeOnce } from "../hosts/write-once.js";
import { NO_NOTES } from "../notes/notes.js";
import { policyOf } from "../plan/branches.js";
import { floatingTagsOf } from "../plan/floating.js";
import { addressees } from "../plan/plan-release.js";
import type { Decision, Package } from "../plan/types.js";
import { channelOf, formatTag, isStable, versionTags, type VersionTag } from "../plan/versions.js";
import { highestStanding, markLatest } from "../release/mark-latest.js";
import { moveFloatingTags, type Move } from "../release/move-floating-tags.js";
import { updateRelease } from "../release/publish-release.js";
import { readReleaseMark, withdrawnBody } from "../release/state/markers.js";
import type { Outcome } from "../report/outcome.js";
import { UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { listOf } from "../support/words.js";
import { requireHost, writerOf } from "./context/requirements.js";
import { ownPackage, type Session } from "./context/session.js";

/** A prerelease can never be Latest. A tag with no Release gets one too, or a later run would publish it as good. */
async function withdraw(
  { log }: Session,
  releases: Releases,
  tag: string,
  found: Release | undefined,
): Promise<Release> {
  if (found && readReleaseMark(found.body).withdrawn) return found;
  const fields = {
    name: `${found?.name || tag} (withdrawn)`,
    body: withdrawnBody(found?.body ?? ""),
    prerelease: true,
    latest: false,
  };
  if (found) return updateRelease(releases, found, fields, log);
  return writeOnce(
    log,
    () => releases.create({ tag, ...fields }),
    () => releases.published(tag),
  );
}

/** The commit of the first tag that is neither withdrawn nor still a draft. */
async function firstGood(releases: Releases, tags: readonly VersionTag[]): Promise<string | undefined> {
  for (const tag of tags) {
    const release = await findRelease(releases, tag.name, "all");
    if (!release || !(release.draft || release.prerelease || readReleaseMark(release.body).withdrawn)) return tag.sha;
  }
  return undefined;
}

async function movesBack(
  session: Session,
  releases: Releases,
  settings: Package,
  bad: VersionTag,
  { tags }: Refs,
): Promise<Move[]> {
  const moves: Move[] = [];
  for (const floating of isStable(bad)
    ? floatingTagsOf(
        bad.version,
        ownPackage(session, { package: settings }).config.floatingTags,
        settings.tagFormat,
        tags,
      )
    : []) {
    if (floating.current?.sha !== bad.sha) continue;
    const others = floating.series.filter(({ name }) => name !== bad.name);
    const lower = others.filter(({ semver }) => semver.compare(bad.semver) < 0);
    const to = await firstGood(releases, lower);
    if (to !== bad.sha) moves.push({ floating, to });
  }
  return moves;
}

function findBad({ packages, options }: Session, { tags }: Refs): { settings: Package; bad: VersionTag } {
  const { version } = options.overrides;
  if (!version)
    throw new UsageError(
      "Which release is to be withdrawn?",
      "Name it in the version input, or run: release-action rollback VERSION",
    );
  const [settings] = addressees(packages, options.overrides) as [Package];
  const all = versionTags(tags, settings.tagFormat);
  const bad = all.find(({ semver }) => semver.compare(version) === 0);
  if (bad) return { settings, bad };
  throw new UsageError(
    `There is no release ${version} to withdraw.`,
    `${didYouMean(
      version,
      all.map((tag) => tag.version),
    )}Nothing was changed.`,
  );
}

/** Withdraws a release. Its tag stays, so that the number is never used again. */
export async function rollback(session: Session): Promise<Outcome> {
  const { log, options, run, checkout, repository } = session;
  const writer = writerOf(session);
  const { releases } = requireHost(session);
  if (!["branch", "commit", "tag"].includes(run.trigger.kind)) {
    throw new UsageError("A release cannot be withdrawn on this event.", "Run the rollback from workflow_dispatch.");
  }
  const refs = await writer.remote.refs();
  const { settings, bad } = findBad(session, refs);
  const others = versionTags(refs.tags, settings.tagFormat).filter(({ name }) => name !== bad.name);
  const best = await highestStanding(releases, others, { mustBePublished: true });
  const fallback = best && best.tag.semver.compare(bad.semver) < 0 ? best : undefined;

  let release = await findRelease(releases, bad.name, "all");
  // A key that cannot sign must be found out before the first write.
  if (options.signing) await createTagObjects(writer.git, [bad], { signing: options.signing });
  const strays = floatingTagsOf(bad.version, ["major", "minor"], settings.tagFormat, refs.tags).filter(
    ({ current }) => current?.sha === bad.sha,
  );
  if (ownPackage(session, { package: settings }).config.floatingTags.length === 0 && strays.length > 0) {
    log.warn(
      `${listOf(strays.map(({ name }) => name))} will stay on ${bad.name}, because floatingTags is not set for this step.`,
    );
  }
  if (!options.dryRun) {
    const mayHoldLatest = settings.path === "." || (await releases.latest())?.tag === bad.name;
    release = await withdraw(session, releases, bad.name, release);
    if (fallback?.release && isStable(bad) && mayHoldLatest) await markLatest(releases, fallback.release, log);
    await moveFloatingTags(writer, (now) => movesBack(session, releases, settings, bad, now));
    const stands = async (version: string): Promise<boolean> =>
      !readReleaseMark((await releases.published(formatTag(settings.tagFormat, version)))?.body ?? "").withdrawn;
    const subject = { package: settings, version: bad.version };
    if (ownPackage(session, subject).config.npm)
      await (await import("../release/npm.js")).withdrawFromNpm(session, subject, stands);
  }
  const decision: Decision = {
    package: settings,
    policy: policyOf({ head: bad.sha, branch: null, defaultBranch: null }, settings),
    release: "existing",
    pending: false,
    bump: "none",
    changes: [],
    ignored: [],
    warnings: [],
    version: bad.version,
    tag: bad.name,
    sha: bad.sha,
    channel: channelOf(bad.version),
    previousVersion: fallback?.tag.version ?? null,
    previousTag: fallback?.tag.name ?? null,
    reason: `${bad.name} ${options.dryRun ? "would be" : "is"} withdrawn${best ? `, leaving ${best.tag.name} as the highest release` : ""}; its tag stays.`,
  };
  const packages = [
    { decision, notes: NO_NOTES, tagNotes: NO_NOTES, released: false, release, headline: `Rollback of ${bad.name}` },
  ];
  const remarks = options.dryRun ? ["This was a dry run: nothing was written."] : [];
  return { branch: checkout.branch, head: checkout.head, repository, packages, remarks };
}
