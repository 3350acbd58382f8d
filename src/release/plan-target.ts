import { DoubtError } from "../doubts/doubt.js";
import { findDoubts } from "../doubts/find-doubts.js";
import { contains } from "../history/load-graph.js";
import { readHistory } from "../history/read-history.js";
import type { KnownRefs } from "../history/read-refs.js";
import { readTagRecords } from "../history/read-tag-records.js";
import type { Sources } from "../history/sources.js";
import { policyOf } from "../plan/branches.js";
import { planRelease } from "../plan/plan-release.js";
import type { History, Overrides, PlanRequest } from "../plan/types.js";
import { decisionsOf, isNew, type Outcome, type PackageOutcome } from "../report/outcome.js";
import { toOutcome } from "../report/to-outcome.js";
import { ReleaseError } from "../support/errors.js";
import { shortSha } from "../support/text.js";
import { findExisting, type TaggedRelease } from "./find-existing.js";
import { assertAsHandedOver, type Handover } from "./state/handover.js";
import type { Goal, PlanSources, Target } from "./target.js";

export interface TargetPlan {
  outcome: Outcome;
  history: History;
  /** The releases that an earlier attempt of this run made. */
  repeated: PackageOutcome[];
  /** Whether the target is one that releases. */
  mayRelease: boolean;
}

/** Reads and plans, with no questions about what state a release is in. */
export async function readAndPlan(
  sources: PlanSources,
  refs: KnownRefs,
  target: Target,
  request: PlanRequest,
): Promise<{ history: History; outcome: Outcome }> {
  const { packages, facts, published } = sources;
  const scope = { ...target, refs, packages, facts, published, existing: request.existing };
  const history = await readHistory(sources, { ...scope, justLanded: target.branch !== null });
  return { history, outcome: toOutcome(history, planRelease(history, packages, request)) };
}

/** A re-run checks out the commit before the release commit that its first attempt pushed. */
async function releaseCommitAbove(sources: Sources, { head, graph, tags }: History): Promise<string | undefined> {
  const tag = tags.find(({ sha, object }) => object !== sha && graph.get(sha)?.join() === head);
  return tag && (await readTagRecords(sources, [tag])).get(tag.name)?.source === head ? tag.sha : undefined;
}

function holdOf(target: Target, { bump, version }: Overrides, existing: Iterable<TaggedRelease>): string | undefined {
  if (target.hold) return target.hold;
  const bumped = [...existing].find(({ stored }) => stored.record?.bump === bump);
  if (bump && !version && bumped) return `this commit already got its ${bump} bump, as ${bumped.tag}`;
  return target.tag && `only the tag ${target.tag} was pushed`;
}

/** A version or bump that this step asks for by itself is planned as usual, and must then agree. */
function pinnedBy(handover: Handover | undefined, { version, bump }: Overrides): PlanRequest["pinned"] {
  if (!handover || version || bump) return undefined;
  return { versions: new Map(handover.map((each) => [each.name, each.version])), by: "the prepare step" };
}

/** Plans the target, going on from whatever the remote already has of its release. */
export async function planTarget(
  sources: PlanSources,
  refs: KnownRefs,
  target: Target,
  goal: Goal,
): Promise<TargetPlan> {
  const { handover, facts, options } = sources;
  const { overrides } = options;
  const position = { ...target, defaultBranch: refs.defaultBranch, facts };
  const releasing = sources.packages.filter((own) => !target.hold && (target.tag ?? !policyOf(position, own).untagged));
  const mayRelease = releasing.length > 0;
  const existing = mayRelease
    ? await findExisting(sources, refs, target, releasing, goal)
    : new Map<string, TaggedRelease>();
  const hold = holdOf(target, overrides, existing.values());
  const { history, outcome } = await readAndPlan(sources, refs, target, {
    ...overrides,
    hold,
    existing: new Map([...existing].filter(([, { role }]) => role !== "previous")),
    pinned: pinnedBy(handover, overrides),
  });
  const above = mayRelease && !target.tag && existing.size === 0 && (await releaseCommitAbove(sources, history));
  if (above) return planTarget({ ...sources, handover: undefined }, refs, { ...target, head: above }, goal);
  assertAsHandedOver(handover ?? [], decisionsOf(outcome.packages));
  const doubts = hold ? [] : await findDoubts(sources, history, decisionsOf(outcome.packages), refs);
  if (mayRelease && doubts.length > 0) throw new DoubtError(doubts);
  for (const { evidence } of doubts) sources.log.warn(`A release would stop here. ${evidence}`);

  const packages = outcome.packages.map((each) => {
    const found = existing.get(each.decision.package.name);
    return found?.tag === each.decision.tag
      ? { ...each, release: found.stored.release, record: found.stored.record }
      : each;
  });
  const repeated = packages.filter(({ decision }) => existing.get(decision.package.name)?.role === "repeat");
  return { outcome: { ...outcome, packages }, history, repeated, mayRelease };
}

/** Plans, and holds back a commit that the remote's branch does not have: a tag would publish it on the side. */
export async function planOnBranch(
  sources: PlanSources,
  refs: KnownRefs,
  target: Target,
  goal: Goal,
): Promise<TargetPlan> {
  const plan = await planTarget(sources, refs, target, goal);
  if (!plan.outcome.packages.some(isNew) || !sources.remote || target.queued) return plan;
  const branch = target.branch ?? "";
  const bounds = { tags: refs.tags, packages: sources.packages };
  if (await contains(sources, refs.branches.get(branch), target.head, bounds)) return plan;
  const problem = `commit ${shortSha(target.head)} is not on the remote's branch ${branch}`;
  if (target.fromEvent) return planTarget(sources, refs, { ...target, hold: `${problem} any more` }, goal);
  const fix = `Push it to ${branch} first, or check out a commit that is there.`;
  throw new ReleaseError("not-on-branch", `Cannot release: ${problem}.`, fix);
}
