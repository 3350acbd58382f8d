import { strongest } from "../commits/bump.js";
import { fetchMissing } from "../git/fetch-missing.js";
import { readHistory } from "../history/read-history.js";
import { readRefs, readRefsOrLocal, warnOfUnpushedTags, type KnownRefs } from "../history/read-refs.js";
import { NO_NOTES, renderNotes } from "../notes/notes.js";
import { policyOf } from "../plan/branches.js";
import { planRelease } from "../plan/plan-release.js";
import type { Change, Decision, History, PlanRequest } from "../plan/types.js";
import { findExisting, type Existing, type Goal } from "../release/existing.js";
import { provenancesOf } from "../release/provenance.js";
import { keepTags } from "../release/push-tags.js";
import { assertStillPrepared, pinnedBy } from "../release/state/handover.js";
import type { Outcome } from "../report/outcome.js";
import { groupBy } from "../support/collections.js";
import type { Session } from "./context/session.js";
import { findTarget, type Target } from "./context/target.js";

export interface Planned {
  outcome: Outcome;
  history: History;
  /** By package name. */
  existing: ReadonlyMap<string, Existing>;
  /** Whether the target is one that releases. */
  mayRelease: boolean;
}

/** The changes of the packages that share a tag, each once. */
function jointChanges(members: readonly Decision[]): Change[] {
  const changes = members
    .flatMap((decision) => decision.changes)
    .filter(
      ({ induced, title }) => !induced || !members.some((each) => title.startsWith(`Update ${each.package.name} to `)),
    );
  return [
    ...groupBy(changes, ({ pullRequest, commits, title }) => pullRequest?.number ?? commits[0] ?? title).values(),
  ].flatMap((same) => strongest(same) ?? []);
}

export function toOutcome({ branch, head, repository }: History, decisions: readonly Decision[]): Outcome {
  const described = decisions.filter(({ release }) => release === "new" || release === "existing");
  const joint = [...groupBy(described, ({ tag }) => tag)].filter(([, members]) => members.length > 1);
  const jointNotes = new Map(
    joint.map(([tag, members]) => [
      tag,
      renderNotes({ ...(members[0] as Decision), changes: jointChanges(members) }, tag, repository),
    ]),
  );
  const packages = decisions.map((decision) => {
    const notes =
      decision.release === "none" || decision.release === "snapshot"
        ? NO_NOTES
        : renderNotes(decision, decision.tag, repository);
    return { decision, notes, tagNotes: jointNotes.get(decision.tag) ?? notes, released: false, release: undefined };
  });
  return { branch, head, repository, packages, remarks: [] };
}

/** Reads and plans, with no questions about what state a release is in. */
export async function decide(
  session: Session,
  refs: KnownRefs,
  target: Target,
  request: PlanRequest,
): Promise<{ history: History; decisions: Decision[] }> {
  const { packages, facts, published } = session;
  const scope = {
    ...target,
    refs,
    packages,
    facts,
    published,
    existing: request.existing,
    justLanded: target.branch !== null,
  };
  const history = await readHistory(session, scope);
  return { history, decisions: planRelease(history, packages, request) };
}

/** A re-run checks out the commit before the release commit that its first attempt pushed. */
async function releaseCommitAbove(session: Session, { head, graph, tags }: History): Promise<string | undefined> {
  const tag = tags.find(({ sha, object }) => object !== sha && graph.get(sha)?.join() === head);
  return tag && (await provenancesOf(session, [tag])).get(tag.name)?.source === head ? tag.sha : undefined;
}

export async function planTarget(session: Session, refs: KnownRefs, target: Target, goal: Goal): Promise<Planned> {
  const { overrides } = session.options;
  const where = { ...target, defaultBranch: refs.defaultBranch, facts: session.facts };
  const releasing = session.packages.filter(
    (settings) => !target.hold && (target.tag !== undefined || !policyOf(where, settings).untagged),
  );
  const mayRelease = releasing.length > 0;
  const existing = mayRelease
    ? await findExisting(session, refs, target, releasing, goal)
    : new Map<string, Existing>();
  const bumped = [...existing.values()].find(
    ({ provenance }) => overrides.bump && !overrides.version && provenance?.bump === overrides.bump,
  );
  const hold =
    target.hold ??
    (bumped && `this commit already got its ${overrides.bump ?? ""} bump, as ${bumped.tag}`) ??
    (target.tag && `only the tag ${target.tag} was pushed`);
  const subjects = new Map([...existing].filter(([, { isSubject }]) => isSubject));
  const { history, decisions } = await decide(session, refs, target, {
    ...overrides,
    hold,
    existing: subjects,
    pinned: pinnedBy(session),
  });
  const above =
    mayRelease && !target.tag && existing.size === 0 ? await releaseCommitAbove(session, history) : undefined;
  if (above) return planTarget({ ...session, prepared: undefined }, refs, { ...target, head: above }, goal);
  assertStillPrepared(session, decisions);
  const outcome = toOutcome(history, decisions);
  for (const each of outcome.packages) {
    const found = existing.get(each.decision.package.name);
    if (found?.tag === each.decision.tag) each.release = found.release;
  }
  return { outcome, history, existing, mayRelease };
}

/** Leaves the previous and current tags in a shallow checkout, so that later steps can use what the outputs name. */
export async function shareTags(session: Session, refs: KnownRefs, { packages }: Outcome): Promise<void> {
  if (!session.checkout.wasShallow || !session.remote) return;
  const names = new Set(packages.flatMap(({ decision }) => [decision.previousTag, decision.tag]));
  const tags = refs.tags.filter(({ name }) => names.has(name));
  await fetchMissing(
    session,
    tags.filter(({ object, sha }) => object !== sha).map(({ object }) => object),
  );
  await keepTags(session, tags);
}

/** The refs for a command that writes nothing, and the session to go on with. */
export async function lookAround(session: Session): Promise<{ session: Session; refs: KnownRefs }> {
  const { run, packages, options } = session;
  const isLaptop = !options.token && !options.env.CI;
  const { refs, remote } = isLaptop
    ? await readRefsOrLocal(session, packages, run.defaultBranch)
    : { refs: await readRefs(session, run.defaultBranch), remote: session.remote };
  await warnOfUnpushedTags({ ...session, remote }, packages, refs);
  return { session: { ...session, remote }, refs };
}

export async function plan(opened: Session): Promise<Outcome> {
  const { session, refs } = await lookAround(opened);
  const { outcome } = await planTarget(session, refs, findTarget(session, refs), "plan");
  await shareTags(session, refs, outcome);
  return outcome;
}
