import { createHash } from "node:crypto";
import path from "node:path";
import { changedOnSide, keptByRebase } from "../git/merging.js";
import { readHistory } from "../history/read-history.js";
import { readIssues } from "../history/read-issues.js";
import type { KnownRefs } from "../history/read-refs.js";
import { HostError, type Host } from "../hosts/api.js";
import { keepComment } from "../hosts/keep-comment.js";
import type { MergeMethod } from "../hosts/merge-settings.js";
import { renderNotes } from "../notes/notes.js";
import type { History } from "../plan/types.js";
import { advice } from "../preview/advice.js";
import { localConflicts, mergeOfBranch, mergeOfEvent, type PlannedMerge } from "../preview/find-merge.js";
import { planPreview } from "../preview/forecast.js";
import { renderPreviewComment, type PreviewOutcome } from "../preview/render.js";
import { candidateCommits, simulateMerge, withoutMerges } from "../preview/simulate-merge.js";
import { previewMarker } from "../release/state/markers.js";
import type { Outcome } from "../report/outcome.js";
import { ReleaseError } from "../support/errors.js";
import { relativeName } from "../support/paths.js";
import { unsupportedRemark } from "./context/requirements.js";
import type { Session } from "./context/session.js";
import { lookAround, planTarget, toOutcome } from "./plan.js";

function methodsFor({ config, log }: Session, history: History, merge: PlannedMerge): [MergeMethod, ...MergeMethod[]] {
  const wanted = config.preview.mergeMethod;
  // Several commits are squashed under the pull request's title, which a bare branch does not have yet.
  const hasTitle = merge.pullRequest !== null || withoutMerges(candidateCommits(history, merge)).length < 2;
  if (!hasTitle) log.info("There is no pull request yet, so its commits decide. A squash would go by its title.");
  const usual: MergeMethod[] = merge.pullRequest ? [...merge.settings.methods] : ["merge"];
  const [first = "merge", ...rest] = new Set(
    [...(wanted ? [wanted] : []), ...usual].filter((each) => hasTitle || each !== "squash"),
  );
  return [first, ...rest];
}

async function problemsOf(session: Session, merge: PlannedMerge, method: MergeMethod): Promise<string[]> {
  const { git, checkout, run, options } = session;
  const { base, baseTip, head, settings } = merge;
  const unsupported = unsupportedRemark(session);
  // Only a pull_request run checks out the merge, and so has the config as it will be.
  const unseen = run.trusted
    ? ([head, baseTip] as const)
    : checkout.head === head
      ? ([baseTip, head] as const)
      : undefined;
  const file = relativeName(
    checkout.root,
    path.resolve(checkout.folder, options.config.file ?? ".github/release-action.*"),
  );
  const changed = unseen ? await changedOnSide(git, unseen[0], unseen[1], [file]) : [];
  return [
    ...(unsupported ? [unsupported] : []),
    ...(merge.conflicts ? [`This pull request conflicts with ${base}.`] : []),
    ...(settings.methods.includes(method)
      ? []
      : [`preview.mergeMethod is ${method}, which the repository does not allow.`]),
    ...changed.map(
      (name) =>
        `${name} has changes on ${run.trusted ? "this branch" : base} that this preview does not use, and the release will.`,
    ),
  ];
}

async function forecastFor(
  session: Session,
  refs: KnownRefs,
  merge: PlannedMerge,
): Promise<Outcome & { preview: PreviewOutcome }> {
  const { packages, host, options, config, git } = session;
  const { base, baseTip, head, pullRequest } = merge;
  const scope = {
    head: baseTip,
    branch: base,
    facts: session.facts,
    published: session.published,
    refs,
    packages,
    incoming: head,
  };
  const read = await readHistory(session, scope);
  const methods = methodsFor(session, read, merge);
  const merged = methods.map((method) => simulateMerge(read, merge, method).history);
  const history = host && read.issues ? { ...read, issues: await readIssues(host.tracker, merged) } : read;

  const kept = methods.includes("rebase") ? await keptByRebase(git, baseTip, head) : [];
  const files = config.packages.length > 0 ? await changedOnSide(git, head, baseTip, []) : undefined;
  const rebased = kept.length > 0 ? new Set(kept) : undefined;
  const planned = planPreview(
    history,
    { ...merge, rebased, files, isFirstParent: config.firstParent },
    methods,
    packages,
    {
      ...options.overrides,
      mustState: config.preview.requireBump,
    },
  );
  const outcome = toOutcome({ ...history, head }, planned.chosen.decisions);
  for (const each of outcome.packages.filter(({ decision }) => decision.pending)) {
    // The commits that the notes will link to do not exist yet, and neither does the tag.
    const changes = each.decision.changes.map((change) =>
      planned.chosen.own.includes(change) ? { ...change, commits: [] } : change,
    );
    each.notes = renderNotes({ ...each.decision, changes }, null, history.repository);
  }
  const problems = await problemsOf(session, merge, methods[0]);
  return {
    ...outcome,
    failure: planned.chosen.failure,
    preview: { ...planned, base, pullRequest, problems },
  };
}

function requireBump(preview: PreviewOutcome): ReleaseError | undefined {
  if (preview.chosen.isStated) return undefined;
  const when = preview.chosen.method === "squash" ? " once it is squashed" : "";
  const problem = `No label or message says what this change releases${when}, and preview.requireBump asks for that.`;
  preview.problems.unshift(problem);
  const way = advice(preview.suggestions, (text) => `"${text}"`);
  return new ReleaseError(problem, way ? `To say it, ${way}.` : "Switch labels or commits on in the config.");
}

/** Names a step by where its config comes from, so that editing the config file keeps the comment. */
function commentKey({ checkout, options: { config } }: Session): string {
  const folder = relativeName(checkout.root, checkout.folder);
  const origin = [
    folder,
    config.file ?? "",
    config.inline?.trim() ?? "",
    config.layers?.map(({ value }) => value) ?? [],
  ];
  return createHash("sha256").update(JSON.stringify(origin)).digest("hex").slice(0, 12);
}

async function comment(session: Session, outcome: Outcome & { preview: PreviewOutcome }): Promise<void> {
  const { host, log, run } = session;
  const { pullRequest } = outcome.preview;
  if (!host || !pullRequest) return;
  const key = commentKey(session);
  const body = renderPreviewComment(outcome.preview, outcome.packages, key);
  try {
    await keepComment(
      host.discussions,
      { kind: "pull-request", number: pullRequest.number },
      previewMarker(key),
      () => body,
      log,
    );
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    const isExpected = error.kind === "denied" && run.trigger.kind === "pull-request" && run.trigger.isReadOnly;
    if (isExpected)
      outcome.remarks.push("Forks and Dependabot get a read-only token, so the preview is in the job summary only.");
    else log.warn(`The preview is in the job summary only. ${error.message}`);
  }
}

/** Plans as if the event's pull request were merged. Only a real `preview` comments and enforces `requireBump`. */
export async function previewEvent(opened: Session, host: Host, isPreviewMode: boolean): Promise<Outcome> {
  const { session, refs } = await lookAround(opened);
  const { config, checkout, options } = session;
  const merge = await mergeOfEvent(session, host, refs);
  if (typeof merge === "string") {
    return (await planTarget(session, refs, { head: checkout.head, branch: checkout.branch, hold: merge }, "plan"))
      .outcome;
  }
  const outcome = await forecastFor(session, refs, merge);
  if (!isPreviewMode) return { ...outcome, remarks: ["An open pull request never releases."] };
  if (config.preview.requireBump) outcome.failure ??= requireBump(outcome.preview);
  if (config.preview.comment && !options.dryRun) await comment(session, outcome);
  return outcome;
}

/** Plans as if the checked-out branch were merged, and leaves work tree, index and refs alone. */
export async function previewBranch(opened: Session, base: string | undefined): Promise<Outcome> {
  const { session, refs } = await lookAround(opened);
  const merge = await mergeOfBranch(session, refs, base);
  const outcome = await forecastFor(session, refs, merge);
  outcome.failure ??= await localConflicts(session, merge);
  if (session.config.preview.requireBump) outcome.failure ??= requireBump(outcome.preview);
  return outcome;
}
