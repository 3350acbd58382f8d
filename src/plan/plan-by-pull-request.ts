import { ReleaseError } from "../support/errors.js";
import { listOf } from "../support/text.js";
import { withWarnings } from "./decide.js";
import { reachableFrom } from "./graph.js";
import { planPackages } from "./plan-packages.js";
import { editsOf, findMerged, findOpen, replacing, shownBy, type Proposed } from "./proposals.js";
import type { Ask, Decision, History, Package, PlanRequest } from "./types.js";
import { compareVersions, formatTag } from "./versions.js";

type Asks = Map<string, Ask>;

const isNewRelease = ({ release }: Decision): boolean => release === "new";
const versionsOf = (asks: Asks): Map<string, string> =>
  new Map([...asks].map(([name, { version }]) => [name, version]));

/** Whoever lowers a version holds the changes back on purpose. One that was raised may have to rise further. */
function withEdits(shown: Asks, edits: ReadonlyMap<string, string | null>, head: string): Asks {
  const edited = [...shown].map(([name, ask]): [string, Ask] => {
    const version = edits.get(name);
    if (!version) return [name, ask];
    return [name, { ...ask, version, seenUpTo: compareVersions(version, ask.version) < 0 ? head : undefined }];
  });
  return new Map(edited);
}

/** What an open pull request has that its rewriting must keep. */
function chosenIn(open: Proposed | undefined, history: History, packages: readonly Package[]): [string, Ask][] {
  if (!open) return [];
  const edits = editsOf(open, history, packages, [open.sha]);
  const asks = [...withEdits(shownBy(open, packages), edits, history.head)];
  return asks.filter(([name, { seenUpTo }]) => seenUpTo ?? edits.get(name));
}

/** Plans a release pull request, which notes the versions that the changes alone would not lead to. */
function propose(history: History, packages: readonly Package[], request: PlanRequest): Decision[] {
  const decisions = planPackages(history, packages, request);
  const { version, bump, pinned, asked } = request;
  if (!version && !bump && !pinned && !asked?.size) return decisions;
  let unasked: Decision[] = [];
  try {
    unasked = planPackages(history, packages).filter(isNewRelease);
  } catch (error) {
    // Choosing a version is the way out of such errors.
    if (!(error instanceof ReleaseError)) throw error;
  }
  return decisions.map((decision) => {
    const ask = asked?.get(decision.package.name);
    const isKept = ask?.seenUpTo !== undefined && ask.version === decision.version;
    const isChosen = isKept || !unasked.some(({ tag }) => tag === decision.tag);
    return isNewRelease(decision) && isChosen ? { ...decision, askedAt: history.head } : decision;
  });
}

/** Why the versions that were shown do not fit the history's head, if so. */
function misfit(
  history: History,
  packages: readonly Package[],
  merged: Proposed,
  request: PlanRequest,
): string | undefined {
  const shown = shownBy(merged, packages);
  const approved = reachableFrom(history.graph, [merged.sha]);
  for (const decision of planPackages(history, packages, { ...request, asked: shown })) {
    const { version = "" } = shown.get(decision.package.name) ?? {};
    if (
      !version ||
      decision.release === "existing" ||
      compareVersions(version, decision.previousVersion ?? "0.0.0-0") <= 0
    )
      continue;
    const tag = formatTag(decision.package.tagFormat, version);
    if (!isNewRelease(decision)) {
      if (decision.ignored.some(({ isCancelled }) => isCancelled)) return `what it showed for ${tag} has been reverted`;
      continue;
    }
    const later = decision.changes.find(
      ({ bump, commits }) => bump !== "none" && commits.some((sha) => !approved.has(sha)),
    );
    if (later) return `its own run did not release it, and "${later.title}" has landed since`;
    if (decision.version !== version)
      return `it showed ${tag}, but ${decision.tag} is due${decision.cause ? `, because ${decision.cause}` : ""}`;
  }
  return undefined;
}

/** The release that a merged pull request leads to, or why there is none. */
function planMerged(
  history: History,
  packages: readonly Package[],
  merged: Proposed,
  { existing, untaggable = [] }: PlanRequest,
): Decision[] | string {
  const shown = shownBy(merged, packages);
  // A later commit's run can build only its own commit.
  const needsHead = [...shown.keys()].some((name) => history.shipping?.has(name)) || untaggable.includes(merged.sha);
  const view = needsHead ? history : { ...history, head: merged.sha };
  const request = view.head === history.head ? { existing } : {};

  const [edit] = editsOf(merged, history, packages, [merged.sha, view.head]);
  if (edit)
    return `it showed ${shown.get(edit[0])?.version ?? ""}, but its title or a version file says ${edit[1] ?? "otherwise"}`;
  const why = misfit(view, packages, merged, request);
  if (why) return why;
  const pinned = { versions: versionsOf(shown), by: `the release pull request #${merged.number}` };
  const decisions = planPackages(view, packages, { ...request, pinned });
  if (!decisions.some(isNewRelease)) return `${listOf(merged.tags)} can no longer be released`;
  return decisions.map((decision) => ({ ...decision, releasePullRequest: merged.number }));
}

/** A merged release pull request comes before all that landed after it, and so does a release that is to be finished. */
export function planByPullRequest(history: History, packages: readonly Package[], request: PlanRequest): Decision[] {
  const merged = findMerged(history);
  const result = merged && planMerged(history, packages, merged, request);
  if (Array.isArray(result)) return result;
  const { existing } = request;
  if (existing?.size)
    return planPackages(history, packages, {
      existing,
      pinned: { versions: new Map(), by: "the release of this commit" },
    });

  const chosen = chosenIn(findOpen(history), history, packages);
  if (!merged) return propose(history, packages, { ...request, asked: new Map(chosen) });

  // The files hold what was merged, so the next pull request starts from there.
  const shown = shownBy(merged, packages);
  const edits = editsOf(merged, history, packages, [merged.sha]);
  const asked = new Map([...withEdits(shown, edits, merged.sha), ...chosen]);
  const decisions = replacing(propose(history, packages, { ...request, asked }), versionsOf(shown), edits);
  if (merged.sha !== history.head) return decisions;
  const outdated = `The release pull request #${merged.number} is out of date and releases nothing: ${result ?? ""}.`;
  return decisions.map((decision, at) => withWarnings({ ...decision, outdated }, at === 0 ? [outdated] : []));
}
