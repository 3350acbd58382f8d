import { setTimeout as sleep } from "node:timers/promises";
import { requireHost } from "../commands/context/requirements.js";
import { ownPackage, type Session } from "../commands/context/session.js";
import { decide, toOutcome, type Planned } from "../commands/plan.js";
import type { RecordedProvenance } from "../git/tag-objects.js";
import type { Tag } from "../git/types.js";
import type { KnownRefs } from "../history/read-refs.js";
import type { Release, Releases } from "../hosts/api.js";
import { findRelease } from "../hosts/find-release.js";
import { inOrder } from "../plan/graph.js";
import type { Decision } from "../plan/types.js";
import type { PackageOutcome } from "../report/outcome.js";
import { groupBy } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { advanceFloatingTags, finishReleases } from "./finish.js";
import { floatingBehind, type PackageVersion } from "./floating.js";
import { hasParts } from "./parts.js";
import { provenancesOf } from "./provenance.js";
import { readReleaseMark } from "./state/markers.js";

const MAX_EARLIER = 5;
const YOUNG_SECONDS = 600;
const QUIET_SECONDS = 10;

/** A draft without the mark was left as one on purpose. */
const isAbandoned = (release: Release | undefined): boolean =>
  !release || (release.draft && readReleaseMark(release.body).unfinished === true);

/** The run that made a young tag may still be uploading, and publishing its draft would shut its other files out. */
async function onceQuiet({ log }: Session, releases: Releases, tag: string): Promise<Release | undefined> {
  log.info(
    `The Release of ${tag} is not finished. Watching for ${QUIET_SECONDS} s whether its own run is still at it.`,
  );
  for (let quiet = 0, seen = ""; ; quiet += 2) {
    const release = await findRelease(releases, tag, "recent");
    const state = JSON.stringify(release && (await releases.assets(release)));
    if (state !== seen) [quiet, seen] = [0, state];
    if (!isAbandoned(release) || quiet >= QUIET_SECONDS) return release;
    await sleep(2000);
  }
}

interface Earlier {
  subject: PackageVersion;
  tag: Tag;
  provenance: RecordedProvenance;
}

/** The previous releases that are ours and were tagged last. Those before them were looked at when these were made. */
async function lastTagged(
  session: Session,
  refs: KnownRefs,
  decisions: readonly Decision[],
  order: readonly string[],
): Promise<Earlier[]> {
  const byName = new Map(refs.tags.map((tag) => [tag.name, tag]));
  const previous = decisions.flatMap(({ package: settings, previousTag, previousVersion }) => {
    const tag = byName.get(previousTag ?? "");
    return tag && previousVersion !== null
      ? { tag, subject: { package: settings, version: previousVersion, tag: tag.name } }
      : [];
  });
  const provenances = await provenancesOf(
    session,
    previous.map(({ tag }) => tag),
  );
  const ours = previous.flatMap((each) => {
    const provenance = provenances.get(each.tag.name);
    return provenance && !provenance.tagOnly ? { ...each, provenance } : [];
  });
  const byCommit = groupBy(ours, ({ tag }) => tag.sha);
  return byCommit.get(order.findLast((sha) => byCommit.has(sha)) ?? "") ?? ours;
}

/** The earlier releases that runs of ours left without a Release, oldest first. Moves floating tags that they left behind. */
async function findAbandoned(
  session: Session,
  refs: KnownRefs,
  decisions: readonly Decision[],
  order: readonly string[],
  depth = 0,
): Promise<PackageOutcome[]> {
  const { releases } = requireHost(session);
  const abandoned = new Map<string, Earlier & { release: Release | undefined }>();
  const behind: PackageVersion[] = [];
  let hasWatched = false;
  for (const earlier of depth < MAX_EARLIER ? await lastTagged(session, refs, decisions, order) : []) {
    const { subject, provenance } = earlier;
    let release = await findRelease(releases, subject.tag, "all");
    const mayBeAlive =
      hasParts(ownPackage(session, subject).config) && Date.now() / 1000 - provenance.madeAt < YOUNG_SECONDS;
    if (isAbandoned(release) && mayBeAlive && !hasWatched) release = await onceQuiet(session, releases, subject.tag);
    hasWatched ||= isAbandoned(release) && mayBeAlive;
    const stands = release && !release.draft && !release.prerelease && !readReleaseMark(release.body).withdrawn;
    if (isAbandoned(release)) abandoned.set(subject.package.name, { ...earlier, release });
    else if (stands && floatingBehind(session, subject, refs).length > 0) behind.push(subject);
  }
  await advanceFloatingTags(session, behind);
  const [first] = abandoned.values();
  if (!first) return [];

  const existing = new Map([...abandoned].map(([name, { tag }]) => [name, { tag: tag.name, pending: true }]));
  const then = await decide(
    session,
    refs,
    { head: first.tag.sha, branch: null },
    { existing, hold: "it is an earlier commit" },
  );
  const outcomes = toOutcome(then.history, then.decisions).packages.filter(
    ({ decision }) => decision.release === "existing",
  );
  for (const each of outcomes) each.release = abandoned.get(each.decision.package.name)?.release;
  return [
    ...(await findAbandoned(
      session,
      refs,
      then.decisions.filter(({ previousTag }) =>
        refs.tags.every(({ name, sha }) => name !== previousTag || sha !== first.tag.sha),
      ),
      order,
      depth + 1,
    )),
    ...outcomes,
  ];
}

/** Gives our earlier tags the Releases that their own runs never finished. Tags that people made are left alone. */
export async function catchUp(session: Session, refs: KnownRefs, { outcome, history }: Planned): Promise<void> {
  const { log, options } = session;
  const { releases } = requireHost(session);
  const decisions = outcome.packages.map(({ decision }) => decision).filter(({ policy }) => policy.publishes);
  try {
    const abandoned = await findAbandoned(session, refs, decisions, inOrder(history.graph, [history.head]));
    for (const { release } of abandoned) {
      for (const asset of release ? await releases.assets(release) : [])
        if (!asset.isComplete) await releases.deleteAsset(asset);
    }
    for (const together of groupBy(abandoned, ({ decision }) => decision.sha).values()) {
      await finishReleases(
        session,
        { ...outcome, packages: together },
        together.map((each) => ({ outcome: each, assets: [], taggedBy: undefined, isEarlier: true })),
      );
    }
    for (const { decision } of abandoned) {
      const lost = hasParts(ownPackage(session, decision).config)
        ? "Its assets could not be rebuilt from this commit, nor its packages published, so some may be missing. "
        : "";
      log.warn(
        `${decision.tag} was tagged, but its run never finished the Release, so this run ${options.draft ? "left it as a draft" : "did"}. ${lost}` +
          "The steps that follow the release in that run did not happen either; re-run it to make up for that.",
      );
    }
  } catch (error) {
    if (!(error instanceof ReleaseError)) throw error;
    // An old tag that GitHub refuses a Release must not block every release after it.
    log.warn(`An earlier release could not be checked or finished. ${error.message}`);
  }
}
