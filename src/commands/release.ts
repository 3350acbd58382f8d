import type { Refs } from "../git/refs.js";
import { contains } from "../history/contains.js";
import { readRefs, warnOfUnpushedTags, type KnownRefs } from "../history/read-refs.js";
import { versionTags } from "../plan/versions.js";
import { catchUp } from "../release/catch-up.js";
import type { Goal } from "../release/existing.js";
import { finishReleases, type Job } from "../release/finish.js";
import { getReady, isEarlier, isNew, type Ready } from "../release/get-ready.js";
import { propose } from "../release/propose.js";
import { pushRelease } from "../release/push-tags.js";
import { runFailHooks } from "../release/steps/hooks.js";
import type { Outcome, PackageOutcome } from "../report/outcome.js";
import { ReleaseError, UsageError } from "../support/errors.js";
import { shortSha } from "../support/words.js";
import { assertSupported, requireHost, writerOf } from "./context/requirements.js";
import { ownPackage, type Session } from "./context/session.js";
import { findTarget, type Target } from "./context/target.js";
import { planTarget, shareTags, type Planned } from "./plan.js";
import { draftFiles, filesRemark, makesCommit } from "./prepare.js";

const MAX_PLANS = 8;
const DRY_RUN = "This was a dry run: nothing was written.";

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

function releasesIn({ packages }: Session, { tags }: Refs): string {
  return packages.flatMap(({ tagFormat }) => versionTags(tags, tagFormat).map(({ name }) => name)).join(" ");
}

/** False if another run released or pushed first, so that the plan is out of date. */
async function push(session: Session, refs: KnownRefs, outcome: Outcome, { commit, tags }: Ready): Promise<boolean> {
  const writer = writerOf(session);
  if (tags.length === 0) return true;
  // A push is refused only if the very name is taken, and a release under any other name changes the plan too.
  if (releasesIn(session, await writer.remote.refs()) !== releasesIn(session, refs)) return false;
  return pushRelease(writer, tags, commit && { ...commit, branch: outcome.branch ?? "", parent: outcome.head });
}

async function finish(session: Session, { outcome, existing }: Planned, { commit, assets }: Ready): Promise<void> {
  const jobs: Job[] = [];
  for (const each of outcome.packages) {
    const found = isNew(each) ? undefined : existing.get(each.decision.package.name);
    if (isNew(each) && commit) each.decision.sha = commit.sha;
    each.released = isNew(each) || found?.isRepeat === true;
    const files = assets.get(each);
    if (files)
      jobs.push({
        outcome: each,
        assets: files,
        taggedBy: found ? found.provenance?.run : session.run.runId,
        isEarlier: isEarlier(each, outcome),
        isAdopted: found?.isAdopted,
      });
  }
  await finishReleases(session, outcome, jobs);
}

async function npmRemarks(session: Session, pending: readonly PackageOutcome[]): Promise<string[]> {
  const decisions = pending
    .map(({ decision }) => decision)
    .filter((decision) => ownPackage(session, decision).config.npm);
  return decisions.length > 0 && !session.options.offline
    ? (await import("../release/npm.js")).deprecationRemarks(session, decisions)
    : [];
}

/** One plan and its carrying out. Undefined if the remote changed meanwhile. */
async function attempt(
  session: Session,
  goal: "tag" | "release",
  isFirst: boolean,
  onPlanned: (outcome: Outcome) => void,
): Promise<Outcome | undefined> {
  const { dryRun } = session.options;
  const refs = await readRefs(session, session.run.defaultBranch);
  if (isFirst) await warnOfUnpushedTags(session, session.packages, refs);
  const target = findTarget(session, refs);
  const planned = await planOnBranch(session, refs, target, goal);
  const { outcome } = planned;
  onPlanned(outcome);
  await shareTags(session, refs, outcome);
  if (target.queued) return { ...outcome, remarks: ["A merge queue only plans; the release follows the merge."] };
  const pending = outcome.packages.filter(({ decision }) => decision.pending);
  if (pending.length > 0) assertSupported(session);

  const isOwnBranch = planned.mayRelease && !target.tag;
  // After a lost race, the unfinished release before this one is the winner's, which is still at work.
  const catchUpOnce = (): Promise<void> =>
    goal === "release" && isFirst && isOwnBranch && !dryRun ? catchUp(session, refs, planned) : Promise.resolve();
  const byPullRequest = session.config.delivery === "pull-request" && isOwnBranch;
  const needsAgreement = pending.some((each) => isNew(each) && !each.decision.releasePullRequest);
  if (byPullRequest && needsAgreement) {
    await catchUpOnce();
    return { ...outcome, remarks: [...(dryRun ? [DRY_RUN] : []), ...(await propose(session, refs, outcome))] };
  }

  const drafts = await draftFiles(session, target.tag ? [] : pending.filter((each) => !isEarlier(each, outcome)));
  if (
    needsAgreement &&
    makesCommit(session, drafts) &&
    session.remote &&
    refs.branches.get(target.branch ?? "") !== target.head
  ) {
    const hold = `${target.branch ?? ""} has moved on, and a release commit must go on its tip; the run for the newer commit releases these changes`;
    return (await planTarget(session, refs, { ...target, hold }, goal)).outcome;
  }
  try {
    const ready = await getReady(session, planned, target, goal, drafts);
    if (dryRun)
      return {
        ...outcome,
        remarks: [DRY_RUN, ...filesRemark(drafts, "It would write"), ...(await npmRemarks(session, pending))],
      };
    await catchUpOnce();
    if (!(await push(session, refs, outcome, ready))) return undefined;
    drafts.keep();
    await finish(session, planned, ready);
  } finally {
    // Left in the work tree, an entry for a release that did not happen would go out with the next one.
    await drafts.undo();
  }
  if (!byPullRequest) return outcome;

  // What landed after the merged release pull request goes into the next one.
  if (!pending.some((each) => isEarlier(each, outcome))) {
    return pending.length > 0 ? outcome : { ...outcome, remarks: await propose(session, refs, outcome) };
  }
  const later = await readRefs(session, refs.defaultBranch);
  return {
    ...outcome,
    remarks: await propose(
      session,
      later,
      (await planTarget({ ...session, prepared: undefined }, later, target, goal)).outcome,
    ),
  };
}

/** Tags the commit and, for the goal `release`, publishes. Goes on from whatever the remote already has. */
export async function release(session: Session, goal: "tag" | "release"): Promise<Outcome> {
  const { options, config, log } = session;
  if (!options.dryRun) writerOf(session);
  if (!options.dryRun && (goal === "release" || config.delivery === "pull-request")) requireHost(session);
  if (options.draft && session.repository?.isGitLab)
    throw new UsageError("GitLab has no drafts.", "Leave --draft out.");
  let planned: Outcome | undefined;
  try {
    for (let round = 1; round <= MAX_PLANS; round += 1) {
      const outcome = await attempt(session, goal, round === 1, (latest) => (planned = latest));
      if (outcome) return outcome;
      log.info("Another run released or pushed first; planning again.");
    }
    throw new ReleaseError(
      `Other runs took the planned version ${MAX_PLANS} times in a row.`,
      'Run it again, and give the workflow a "concurrency" group so that releases take turns.',
    );
  } catch (error) {
    if (!options.dryRun) await runFailHooks(session, planned, error);
    throw error;
  }
}
