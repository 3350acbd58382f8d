import { setTimeout as sleep } from "node:timers/promises";
import { findRelease } from "../apply/publish-release.js";
import type { KnownRefs } from "../history/read-refs.js";
import type { Release, Releases } from "../host/host.js";
import type { Decision } from "../plan/types.js";
import { readReleaseMark } from "../render/markers.js";
import type { PackageOutcome } from "../render/outcome.js";
import { ReleaseError } from "../support/errors.js";
import { provenanceOf } from "./existing.js";
import { advanceFloatingTags, finishRelease, floatingBehind } from "./finish.js";
import { decide, toOutcome, type Planned } from "./plan.js";
import { requireHost } from "./requirements.js";
import { ownPackage, type Session } from "./session.js";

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

/** The earlier releases that runs of ours left without a Release, oldest first. */
async function findAbandoned(session: Session, refs: KnownRefs, decision: Decision): Promise<PackageOutcome[]> {
  const { releases } = requireHost(session);
  const own = { ...session, packages: [ownPackage(session, decision)] };
  const abandoned: PackageOutcome[] = [];
  for (let { previousTag, previousVersion } = decision; abandoned.length < MAX_EARLIER;) {
    const tag = refs.tags.find(({ name }) => name === previousTag);
    const provenance = tag && (await provenanceOf(session, tag));
    if (!tag || !provenance || provenance.tagOnly || previousVersion === null) break;
    let release = await findRelease(releases, tag.name, "all");
    const mayBeAlive =
      ownPackage(session, decision).config.assets.length > 0 && Date.now() / 1000 - provenance.madeAt < YOUNG_SECONDS;
    if (isAbandoned(release) && mayBeAlive) release = await onceQuiet(session, releases, tag.name);
    if (release && !isAbandoned(release)) {
      const subject = { package: decision.package, version: previousVersion, tag: tag.name };
      const stands = !release.draft && !release.prerelease && !readReleaseMark(release.body).withdrawn;
      if (stands && floatingBehind(session, subject, refs).length > 0) await advanceFloatingTags(session, subject);
      break;
    }
    const existing = new Map([[decision.package.name, { tag: tag.name, pending: true }]]);
    const { history, decisions } = await decide(own, refs, { head: tag.sha, branch: null }, { existing });
    const [earlier] = toOutcome(history, decisions).packages as [PackageOutcome];
    abandoned.unshift({ ...earlier, release });
    ({ previousTag, previousVersion } = earlier.decision);
  }
  return abandoned;
}

async function catchUpPackage(session: Session, refs: KnownRefs, decision: Decision): Promise<void> {
  const { log, options } = session;
  const { config } = ownPackage(session, decision);
  const { releases } = requireHost(session);
  try {
    for (const earlier of await findAbandoned(session, refs, decision)) {
      for (const asset of earlier.release ? await releases.assets(earlier.release) : []) {
        if (!asset.isComplete) await releases.deleteAsset(asset);
      }
      await finishRelease(session, earlier, { assets: [], taggedBy: undefined, isEarlier: true });
      const lost =
        config.assets.length > 0 ? "Its assets could not be rebuilt from this commit, so some may be missing. " : "";
      log.warn(
        `${earlier.decision.tag} was tagged, but its run never finished the Release, so this run ${options.draft ? "left it as a draft" : "did"}. ${lost}` +
          "The steps that follow the release in that run did not happen either; re-run it to make up for that.",
      );
    }
  } catch (error) {
    if (!(error instanceof ReleaseError)) throw error;
    // An old tag that GitHub refuses a Release must not block every release after it.
    log.warn(`An earlier release could not be checked or finished. ${error.message}`);
  }
}

/** Gives our earlier tags the Releases that their own runs never finished. Tags that people made are left alone. */
export async function catchUp(session: Session, refs: KnownRefs, { outcome }: Planned): Promise<void> {
  for (const { decision } of outcome.packages)
    if (decision.policy.publishes) await catchUpPackage(session, refs, decision);
}
