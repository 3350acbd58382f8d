import { ensureRelease, findRelease } from "../apply/publish-release.js";
import { pushTags } from "../apply/push-tags.js";
import type { Remote } from "../git/remote.js";
import { contains } from "../history/contains.js";
import { readRefs, warnOfUnpushedTags, type KnownRefs } from "../history/read-refs.js";
import type { Host } from "../host/host.js";
import { isPrerelease, isStable, versionTags } from "../plan/versions.js";
import type { Outcome, PackageOutcome } from "../render/outcome.js";
import { ReleaseError, UsageError } from "../support/errors.js";
import { shortSha } from "../support/words.js";
import type { Goal } from "./existing.js";
import { planTarget, shareTags, type Planned } from "./plan.js";
import type { Session } from "./session.js";
import { findTarget, type Target } from "./target.js";

const MAX_PLANS = 5;

export function requireRemote({ remote, options }: Session): Remote {
  if (remote) return remote;
  if (options.offline) throw new UsageError("Nothing can be pushed with --offline.", "Leave it out, or add --dry-run.");
  throw new ReleaseError("This clone has no remote to push to.", 'Add one with "git remote add origin URL".');
}

export function requireHost({ host, options }: Session): Host {
  if (host) return host;
  if (!options.token) {
    throw new UsageError("A GitHub Release needs a token.", 'Set GITHUB_TOKEN to one with "contents: write".');
  }
  throw new UsageError(
    "The remote is not a repository on GitHub.",
    'For Enterprise Server, set GITHUB_SERVER_URL. Elsewhere, "release-action tag" tags without a Release.',
  );
}

/** Plans, and holds back a commit that the remote's branch does not have: a tag would publish it on the side. */
async function planOnBranch(session: Session, refs: KnownRefs, target: Target, goal: Goal): Promise<Planned> {
  const planned = await planTarget(session, refs, target, goal);
  const isDue = planned.outcome.packages.some(({ decision }) => decision.release === "new");
  if (!isDue || !session.remote || target.queued) return planned;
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

async function publish(session: Session, each: PackageOutcome, taggedBy: string | undefined): Promise<void> {
  const { decision, notes } = each;
  const isLatest = async (): Promise<boolean> => {
    const { tags } = await requireRemote(session).refs();
    return versionTags(tags, decision.package.tagFormat).find(isStable)?.name === decision.tag;
  };
  const { runId } = session.run;
  const wanted = {
    tag: decision.tag,
    notes: notes.fitted,
    prerelease: isPrerelease(decision.version),
    draft: session.options.draft === true,
    isLatest,
    run: taggedBy === runId ? undefined : runId,
  };
  const { release, wrote } = await ensureRelease(requireHost(session).releases, wanted, each.release, session.log);
  each.release = release;
  each.released ||= wrote;
}

/** Carries a plan out. False if another run took a version first, with nothing written. */
async function apply(session: Session, { outcome, existing }: Planned, goal: Goal): Promise<boolean> {
  const { run, options } = session;
  const fresh = outcome.packages.filter(({ decision }) => decision.release === "new");
  if (goal === "release") {
    for (const each of fresh)
      each.release = await findRelease(requireHost(session).releases, each.decision.tag, "recent");
  }
  if (fresh.length > 0) {
    const provenance = { run: run.runId, bump: options.overrides.version ? undefined : options.overrides.bump };
    const names = fresh.map(({ decision }) => decision.tag);
    if (!(await pushTags({ ...session, remote: requireRemote(session) }, names, outcome.head, provenance)))
      return false;
  }
  for (const each of outcome.packages) {
    const found = each.decision.release === "existing" ? existing.get(each.decision.package.name) : undefined;
    each.released = fresh.includes(each) || found?.isRepeat === true;
    if (goal === "release" && each.decision.pending) await publish(session, each, found ? found.taggedBy : run.runId);
  }
  return true;
}

/** Tags the commit and, for the goal `release`, publishes. Goes on from whatever the remote already has. */
export async function release(session: Session, goal: "tag" | "release"): Promise<Outcome> {
  const { dryRun } = session.options;
  if (!dryRun) requireRemote(session);
  if (!dryRun && goal === "release") requireHost(session);
  for (let round = 1; round <= MAX_PLANS; round += 1) {
    const refs = await readRefs(session, session.run.defaultBranch);
    if (round === 1) await warnOfUnpushedTags(session, session.packages, refs);
    const target = findTarget(session, refs);
    const planned = await planOnBranch(session, refs, target, goal);
    const { outcome } = planned;
    await shareTags(session, refs, outcome);
    if (dryRun) return { ...outcome, remarks: ["This was a dry run: nothing was written."] };
    if (target.queued) return { ...outcome, remarks: ["A merge queue only plans; the release follows the merge."] };
    if (await apply(session, planned, goal)) return outcome;
    session.log.info("Another run released first; planning again.");
  }
  throw new ReleaseError(
    `Other runs took the planned version ${MAX_PLANS} times in a row.`,
    'Run it again, and give the workflow a "concurrency" group so that releases take turns.',
  );
}
