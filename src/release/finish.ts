import { requireHost, writerOf } from "../commands/context/requirements.js";
import { ownPackage, type Session } from "../commands/context/session.js";
import type { AssetFile } from "../hosts/api.js";
import { compareVersions, isPrerelease, versionTags, type VersionTag } from "../plan/versions.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { groupBy } from "../support/collections.js";
import { fillTemplate } from "../support/template.js";
import { findAssets } from "./assets/find-assets.js";
import { floatingBehind, type PackageVersion } from "./floating.js";
import { highestStanding, markLatest } from "./mark-latest.js";
import { moveFloatingTags } from "./move-floating-tags.js";
import { announces, hasParts, needsBuilding, shipsElsewhere } from "./parts.js";
import { ensureRelease } from "./publish-release.js";
import { readReleaseMark } from "./state/markers.js";
import { runHooks } from "./steps/hooks.js";

/** A release to finish. */
export interface Job {
  outcome: PackageOutcome;
  assets: readonly AssetFile[];
  /** The run that pushed the tag. */
  taggedBy: string | undefined;
  /** The release is an earlier commit's, whose files this run does not have. */
  isEarlier?: boolean;
  isAdopted?: boolean;
}

export function assetsOf(session: Session, subject: PackageVersion): Promise<AssetFile[]> {
  const { name, config, folder } = ownPackage(session, subject);
  return findAssets(config.assets, folder, (text) =>
    fillTemplate(text, { name, version: subject.version, tag: subject.tag }),
  );
}

/** One push for all of them. Returns whether any moved. */
export async function advanceFloatingTags(session: Session, subjects: readonly PackageVersion[]): Promise<boolean> {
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

function runToRecord({ run: { runId } }: Session, { isEarlier, isAdopted, taggedBy }: Job): string | undefined {
  if (isAdopted) return runId ?? "local";
  return isEarlier || taggedBy === runId ? undefined : runId;
}

/** The one Release of the packages that share a tag. A repository has one Latest, which only `mayBeLatest` competes for. */
async function publishTag(
  session: Session,
  jobs: readonly [Job, ...Job[]],
  mayBeLatest: boolean,
  ship: () => Promise<void>,
): Promise<void> {
  const [{ outcome: first, isEarlier = false, isAdopted = false }] = jobs;
  const { decision } = first;
  const { log, options } = session;
  const { releases } = requireHost(session);
  const configs = jobs.map(({ outcome }) => ownPackage(session, outcome.decision).config);
  const mark = readReleaseMark(first.release?.body ?? "");
  if (mark.withdrawn) return;
  if (mark.unfinished && !configs.some(hasParts) && !isEarlier) {
    log.warn(
      `The run that began the Release of ${decision.tag} did not finish, and this step has nothing to upload or publish. Check that it is whole.`,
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
    staysUnfinished: isEarlier && configs.some(hasParts),
    ship: !isEarlier && configs.some(shipsElsewhere) ? ship : undefined,
    announces: configs.some(announces),
    isAdopted,
    isLatest: async () =>
      (claimed.latest = mayBeLatest && (await highestStanding(releases, await higherTags())) === undefined),
    run: runToRecord(session, jobs[0]),
  };
  const { release, wrote } = await ensureRelease(releases, wanted, first.release, log);
  for (const { outcome } of jobs) Object.assign(outcome, { release, released: outcome.released || wrote });

  // A higher version may have been published between the question and the write.
  const overtaker = claimed.latest
    ? await highestStanding(releases, await higherTags(), { mustBePublished: true })
    : undefined;
  if (overtaker?.release) await markLatest(releases, overtaker.release, log);
}

/** Each Release with its assets, and what is published elsewhere, in dependency order. */
async function publishAll(session: Session, whole: Outcome, jobs: readonly Job[]): Promise<void> {
  const hasRoot = session.packages.some(({ path }) => path === ".");
  const lead = hasRoot ? jobs.find(({ outcome }) => outcome.decision.package.path === ".") : jobs.at(-1);
  const byTag = [...groupBy(jobs, ({ outcome }) => outcome.decision.tag).values()];
  const usesNpm =
    !session.options.draft &&
    jobs.some(
      ({ outcome, isEarlier }) =>
        !isEarlier && needsBuilding(outcome) && ownPackage(session, outcome.decision).config.npm,
    );
  const npm = usesNpm ? await import("./npm.js") : undefined;
  const staged = await npm?.stageManifests(
    session,
    whole.packages.map(({ decision }) => decision),
  );
  const tags = npm ? (await writerOf(session).remote.refs()).tags : [];
  try {
    await staged?.write();
    for (const [index, sharing] of byTag.entries()) {
      if (byTag.length > 1)
        session.log.info(`Release ${index + 1} of ${byTag.length}: ${sharing[0]?.outcome.decision.tag ?? ""}`);
      await publishTag(session, sharing as [Job, ...Job[]], lead !== undefined && sharing.includes(lead), async () => {
        for (const { outcome } of sharing) {
          await npm?.publishToNpm(session, outcome.decision, tags);
          await runHooks(session, "publish", whole, [outcome]);
        }
      });
    }
  } finally {
    await staged?.undo();
  }
}

/** All that follows the tags: the Releases, then the floating tags, then the announcements. Updates the outcomes. */
export async function finishReleases(session: Session, whole: Outcome, jobs: readonly Job[]): Promise<void> {
  await publishAll(session, whole, jobs);
  const published = jobs
    .map(({ outcome }) => outcome)
    .filter(({ release }) => release && !release.draft && !readReleaseMark(release.body).withdrawn);
  const standing = published.filter(({ release, decision }) => !release?.prerelease && !decision.policy.isSideChannel);
  if (
    await advanceFloatingTags(
      session,
      standing.map(({ decision }) => decision),
    )
  )
    for (const outcome of standing) outcome.released = true;

  const unannounced = published.filter(({ release }) => readReleaseMark(release?.body ?? "").announcing);
  const runOf = (each: PackageOutcome): string | undefined =>
    jobs.filter(({ outcome }) => outcome === each).map((job) => runToRecord(session, job))[0];
  if (unannounced.length > 0) await (await import("./announce.js")).announce(session, whole, unannounced, runOf);
}
