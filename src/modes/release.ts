import { NoSuchAsset } from "../apply/find-assets.js";
import { findRelease } from "../apply/publish-release.js";
import { pushTags } from "../apply/push-tags.js";
import type { Refs } from "../git/refs.js";
import { createTagObjects } from "../git/tag-objects.js";
import { contains } from "../history/contains.js";
import { readRefs, warnOfUnpushedTags, type KnownRefs } from "../history/read-refs.js";
import type { AssetFile } from "../host/host.js";
import type { Tag } from "../plan/types.js";
import { versionTags } from "../plan/versions.js";
import { readReleaseMark } from "../render/markers.js";
import type { Outcome, PackageOutcome } from "../render/outcome.js";
import { ReleaseError } from "../support/errors.js";
import { shortSha } from "../support/words.js";
import { catchUp } from "./catch-up.js";
import type { Existing, Goal } from "./existing.js";
import { assetsOf, finishRelease } from "./finish.js";
import { planTarget, shareTags, type Planned } from "./plan.js";
import { assertSupported, requireHost, writerOf } from "./requirements.js";
import type { Session } from "./session.js";
import { findTarget, type Target } from "./target.js";

/** All that can be found wrong has been, and nothing is written yet. */
interface Ready {
  tags: Tag[];
  /** The releases to finish, each with its files. */
  assets: Map<PackageOutcome, AssetFile[]>;
}

const MAX_PLANS = 8;

const isNew = ({ decision }: PackageOutcome): boolean => decision.release === "new";

/** Plans, and holds back a commit that the remote's branch does not have: a tag would publish it on the side. */
async function planOnBranch(session: Session, refs: KnownRefs, target: Target, goal: Goal): Promise<Planned> {
  const planned = await planTarget(session, refs, target, goal);
  if (!planned.outcome.packages.some(isNew) || !session.remote || target.queued) return planned;
  const branch = target.branch ?? "";
  const bounds = { tags: refs.tags, packages: session.packages };
  if (await contains(session, refs.branches.get(branch), target.head, bounds)) return planned;
  const problem = `commit ${shortSha(target.head)} is not on the remote's branch ${branch}`;
  if (target.fromEvent) return planTarget(session, refs, { ...target, hold: `${problem} any more` }, goal);
  throw new ReleaseError(
    `Cannot release: ${problem}.`,
    `Push it to ${branch} first, or check out a commit that is there.`,
  );
}

/** The jobs of a matrix each bring their own files to a Release that the first of them made. */
async function addLateAssets(
  session: Session,
  each: PackageOutcome,
  found: Existing | undefined,
  assets: Ready["assets"],
): Promise<void> {
  const { release } = each;
  if (!found || !release || session.config.assets.length === 0) return;
  if (release.immutable && readReleaseMark(release.body).unfinished) {
    session.log.warn(
      `The Release of ${release.tag} was published before it had all assets, and is immutable. To ship them, release a new version.`,
    );
  } else if (release.draft || found.provenance?.run === session.run.runId) {
    try {
      assets.set(each, await assetsOf(session, each.decision));
    } catch (error) {
      // A build that runs only when a release is pending has left no files now.
      if (!(error instanceof NoSuchAsset)) throw error;
    }
  }
}

async function getReady(session: Session, { outcome, existing }: Planned, target: Target, goal: Goal): Promise<Ready> {
  const { git, host, run, options } = session;
  const assets = new Map<PackageOutcome, AssetFile[]>();
  for (const each of goal === "release" ? outcome.packages : []) {
    // A pushed tag may come with a Release that a person made, which still gets the assets.
    const { pending, policy, release: kind } = each.decision;
    const isWanted = target.tag === undefined ? pending && policy.publishes : kind === "existing";
    if (isWanted) assets.set(each, await assetsOf(session, each.decision));
    else await addLateAssets(session, each, existing.get(each.decision.package.name), assets);
    if (host && isNew(each)) each.release = await findRelease(host.releases, each.decision.tag, "recent");
  }
  const wanted = outcome.packages.filter(isNew).map(({ decision }) => ({ name: decision.tag, sha: outcome.head }));
  const tagOnly = outcome.packages.every(({ decision }) => !decision.policy.publishes);
  const provenance = { run: run.runId, tagOnly, bump: options.overrides.version ? undefined : options.overrides.bump };
  return { tags: await createTagObjects(git, wanted, { provenance, signing: options.signing }), assets };
}

function releasesIn({ packages }: Session, { tags }: Refs): string {
  return packages.flatMap(({ tagFormat }) => versionTags(tags, tagFormat).map(({ name }) => name)).join(" ");
}

/** Carries a plan out. False if another run released something first, so that the plan is out of date. */
async function apply(
  session: Session,
  refs: KnownRefs,
  { outcome, existing }: Planned,
  ready: Ready,
): Promise<boolean> {
  const writer = writerOf(session);
  if (ready.tags.length > 0) {
    // A push is refused only if the very name is taken, and a release under any other name changes the plan too.
    if (releasesIn(session, await writer.remote.refs()) !== releasesIn(session, refs)) return false;
    if (!(await pushTags(writer, ready.tags))) return false;
  }
  for (const each of outcome.packages) {
    const found = isNew(each) ? undefined : existing.get(each.decision.package.name);
    each.released = isNew(each) || found?.isRepeat === true;
    const assets = ready.assets.get(each);
    if (assets)
      await finishRelease(session, each, { assets, taggedBy: found ? found.provenance?.run : session.run.runId });
  }
  return true;
}

/** Tags the commit and, for the goal `release`, publishes. Goes on from whatever the remote already has. */
export async function release(session: Session, goal: "tag" | "release"): Promise<Outcome> {
  const { dryRun } = session.options;
  if (!dryRun) writerOf(session);
  if (!dryRun && goal === "release") requireHost(session);
  for (let round = 1; round <= MAX_PLANS; round += 1) {
    const refs = await readRefs(session, session.run.defaultBranch);
    if (round === 1) await warnOfUnpushedTags(session, session.packages, refs);
    const target = findTarget(session, refs);
    const planned = await planOnBranch(session, refs, target, goal);
    const { outcome } = planned;
    await shareTags(session, refs, outcome);
    if (target.queued) return { ...outcome, remarks: ["A merge queue only plans; the release follows the merge."] };
    if (outcome.packages.some(({ decision }) => decision.pending)) assertSupported(session);
    const ready = await getReady(session, planned, target, goal);
    if (dryRun) return { ...outcome, remarks: ["This was a dry run: nothing was written."] };

    // After a lost race, the unfinished release before this one is the winner's, which is still at work.
    if (goal === "release" && round === 1 && planned.mayRelease && !target.tag) {
      for (const { decision } of outcome.packages)
        if (decision.policy.publishes) await catchUp(session, refs, decision);
    }
    if (await apply(session, refs, planned, ready)) return outcome;
    session.log.info("Another run released first; planning again.");
  }
  throw new ReleaseError(
    `Other runs took the planned version ${MAX_PLANS} times in a row.`,
    'Run it again, and give the workflow a "concurrency" group so that releases take turns.',
  );
}
