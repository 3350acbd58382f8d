import { strongest, type Verdict } from "../commits/bump.js";
import { CONVENTIONAL } from "../commits/grammar.js";
import type { MergeMethod, PullRequest } from "../hosts/types.js";
import { entriesOf } from "../plan/entries.js";
import { planRelease } from "../plan/plan-release.js";
import type { Change, History, Package, PlanRequest } from "../plan/types.js";
import { originOf } from "../plan/unwritten.js";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import type { ProjectDecision, ProjectPackage } from "../workspace/packages.js";
import { simulateMerge, type MergeCandidate } from "./simulate-merge.js";
import { findSuggestions, type Suggestions } from "./suggestions.js";

/** What merging by one method leads to. */
export interface Forecast {
  method: MergeMethod;
  /** As it would be after the merge. */
  history: History;
  /** Empty if the release would fail. */
  decisions: ProjectDecision[];
  failure: ReleaseError | undefined;
  /** The changes that the merge adds to those already waiting. */
  own: Change[];
  /** What those ask for. */
  verdict: Verdict | undefined;
  /** Whether a label or a message says what they release; an explicit none counts. */
  isStated: boolean;
}

export interface Preview {
  chosen: Forecast;
  /** One for each allowed method, the chosen one first. */
  forecasts: Forecast[];
  suggestions: Suggestions;
}

function forecast(
  base: History,
  candidate: MergeCandidate,
  method: MergeMethod,
  packages: readonly ProjectPackage[],
  request: PlanRequest,
): Forecast {
  const { history, landed } = simulateMerge(base, candidate, method);
  let decisions: ProjectDecision[];
  try {
    decisions = planRelease(history, packages, request);
  } catch (failure) {
    if (!(failure instanceof ReleaseError)) throw failure;
    return { method, history, decisions: [], failure, own: [], verdict: undefined, isStated: true };
  }
  const own = decisions
    .flatMap(({ changes }) => changes)
    .filter(({ commits }) => commits.some((sha) => landed.has(sha)));
  const namesVersion = entriesOf(history, [...landed], CONVENTIONAL).some(
    ({ message }) => message.releaseAs.length > 0,
  );
  for (const decision of decisions) {
    if (decision.release !== "none") decision.sha = null;
    decision.ignored = decision.ignored.filter(({ commits }) => method !== "merge" || !commits.includes(history.head));
    for (const item of [...decision.changes, ...decision.ignored]) item.commits = unique(item.commits.map(originOf));
  }
  const stated = own.filter((change) => change.stated);
  const verdict = strongest([...stated, ...own]);
  const isStated = own.length === 0 || stated.length > 0 || namesVersion;
  return { method, history, decisions, failure: undefined, own, verdict, isStated };
}

/** Plans on the base as it will be after the merge, once for each method. The first method is the one that counts. */
export function planPreview(
  base: History,
  candidate: MergeCandidate,
  [method, ...others]: readonly [MergeMethod, ...MergeMethod[]],
  packages: readonly ProjectPackage[],
  { mustState, ...request }: PlanRequest & { mustState: boolean },
): Preview {
  const chosen = forecast(base, candidate, method, packages, request);
  const gist = ({ decisions, isStated }: Forecast): string =>
    `${decisions.map(({ version, pending }) => pending && version).join()} ${String(isStated || chosen.isStated || !mustState)}`;
  const differs = (history: History, changed: MergeCandidate): boolean =>
    gist(forecast(history, changed, method, packages, request)) !== gist(chosen);
  const suggestions = findSuggestions(base, candidate, packages[0] as Package, differs);
  const forecasts = [chosen, ...others.map((other) => forecast(base, candidate, other, packages, request))];
  return { chosen, forecasts, suggestions };
}

export interface PreviewOutcome extends Preview {
  base: string;
  pullRequest: PullRequest | null;
  /** What is wrong with the pull request itself. */
  problems: string[];
}
