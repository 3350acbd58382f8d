import { findAssets } from "../apply/find-assets.js";
import { highestStanding, markLatest } from "../apply/mark-latest.js";
import { moveFloatingTags } from "../apply/move-floating-tags.js";
import { ensureRelease } from "../apply/publish-release.js";
import type { Config } from "../config/schema.js";
import type { Refs } from "../git/refs.js";
import type { AssetFile } from "../host/host.js";
import { floatingTagsOf, isBehind, type FloatingTag } from "../plan/floating.js";
import type { Decision } from "../plan/types.js";
import { compareVersions, isPrerelease, versionTags, type VersionTag } from "../plan/versions.js";
import { readReleaseMark } from "../render/markers.js";
import type { PackageOutcome } from "../render/outcome.js";
import { groupBy } from "../support/collections.js";
import { fillTemplate } from "../support/template.js";
import { requireHost, writerOf } from "./requirements.js";
import { ownPackage, type Session } from "./session.js";

export type Subject = Pick<Decision, "package" | "version" | "tag">;

/** A release to finish. */
export interface Job {
  outcome: PackageOutcome;
  assets: readonly AssetFile[];
  /** The run that pushed the tag. */
  taggedBy: string | undefined;
  /** The release is an earlier commit's, whose files this run does not have. */
  isEarlier?: boolean;
}

/** Whether a release has parts that only its own commit's work tree can provide. */
export function hasParts({ assets }: Config): boolean {
  return assets.length > 0;
}

export function assetsOf(session: Session, subject: Subject): Promise<AssetFile[]> {
  const { name, config, folder } = ownPackage(session, subject);
  return findAssets(config.assets, folder, (text) =>
    fillTemplate(text, { name, version: subject.version, tag: subject.tag }),
  );
}

export function floatingBehind(session: Session, subject: Subject, { tags }: Refs): FloatingTag[] {
  const floating = floatingTagsOf(
    subject.version,
    ownPackage(session, subject).config.floatingTags,
    subject.package.tagFormat,
    tags,
  );
  return floating.filter((each) => isBehind(each, subject.tag));
}

/** One push for all of them. Returns whether any moved. */
export async function advanceFloatingTags(session: Session, subjects: readonly Subject[]): Promise<boolean> {
  if (subjects.every((subject) => ownPackage(session, subject).config.floatingTags.length === 0)) return false;
  return moveFloatingTags(writerOf(session), (refs) => {
    const moves = subjects.flatMap((subject) =>
      floatingBehind(session, subject, refs).map((floating) => ({
        floating,
        to: floating.series.find(({ name }) => name === subject.tag)?.sha,
      })),
    );
    return [...new Map(moves.map((move) => [move.floating.name, move])).values()];
  });
}

/** The one Release of the packages that share a tag. A repository has one Latest, which only `mayBeLatest` competes for. */
async function publishTag(session: Session, jobs: readonly [Job, ...Job[]], mayBeLatest: boolean): Promise<void> {
  const [{ outcome: first, taggedBy, isEarlier }] = jobs;
  const { decision } = first;
  const { log, run, options } = session;
  const { releases } = requireHost(session);
  const wantsAssets = jobs.some(({ outcome }) => ownPackage(session, outcome.decision).config.assets.length > 0);
  const mark = readReleaseMark(first.release?.body ?? "");
  if (mark.withdrawn) return;
  if (mark.unfinished && !wantsAssets && !isEarlier) {
    log.warn(
      `The run that began the Release of ${decision.tag} did not finish its uploads, and this step has no assets. Check its files.`,
    );
  }

  const higherTags = async (): Promise<VersionTag[]> => {
    const { tags } = await writerOf(session).remote.refs();
    return versionTags(tags, decision.package.tagFormat).filter(
      ({ version }) => compareVersions(version, decision.version) > 0,
    );
  };
  const claimed = { latest: false };
  const wanted = {
    tag: decision.tag,
    notes: first.tagNotes.fitted,
    prerelease: isPrerelease(decision.version) || decision.policy.isSideChannel,
    draft: options.draft === true,
    assets: [...new Map(jobs.flatMap(({ assets }) => assets).map((asset) => [asset.name, asset])).values()],
    staysUnfinished: isEarlier === true && wantsAssets,
    isLatest: async () =>
      (claimed.latest = mayBeLatest && (await highestStanding(releases, await higherTags())) === undefined),
    run: isEarlier || taggedBy === run.runId ? undefined : run.runId,
  };
  const { release, wrote } = await ensureRelease(releases, wanted, first.release, log);
  for (const { outcome } of jobs) Object.assign(outcome, { release, released: outcome.released || wrote });

  // A higher version may have been published between the question and the write.
  const overtaker = claimed.latest
    ? await highestStanding(releases, await higherTags(), { mustBePublished: true })
    : undefined;
  if (overtaker?.release) await markLatest(releases, overtaker.release, log);
}

/** All that follows the tags, in dependency order: each Release with its assets, then the floating tags. Updates the outcomes. */
export async function finishReleases(session: Session, jobs: readonly Job[]): Promise<void> {
  const hasRoot = session.packages.some(({ path }) => path === ".");
  const lead = hasRoot ? jobs.find(({ outcome }) => outcome.decision.package.path === ".") : jobs.at(-1);
  const byTag = [...groupBy(jobs, ({ outcome }) => outcome.decision.tag).values()];
  for (const [index, sharing] of byTag.entries()) {
    if (byTag.length > 1)
      session.log.info(`Release ${index + 1} of ${byTag.length}: ${sharing[0]?.outcome.decision.tag ?? ""}`);
    await publishTag(session, sharing as [Job, ...Job[]], lead !== undefined && sharing.includes(lead));
  }
  const standing = jobs
    .map(({ outcome }) => outcome)
    .filter(
      ({ release }) => release && !release.draft && !release.prerelease && !readReleaseMark(release.body).withdrawn,
    );
  if (
    await advanceFloatingTags(
      session,
      standing.map(({ decision }) => decision),
    )
  )
    for (const outcome of standing) outcome.released = true;
}
