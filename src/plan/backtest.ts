import type { Tag } from "../git/types.js";
import { groupBy } from "../support/collections.js";
import { problemOf, ReleaseError } from "../support/errors.js";
import { reachableFrom } from "./graph.js";
import { planRelease } from "./plan-release.js";
import { pastReleases } from "./release-tags.js";
import type { Decision, History, Package } from "./types.js";
import { compareVersions, counterOf, type VersionTag } from "./versions.js";

export interface BacktestResult {
  package: string;
  tag: string;
  published: string;
  /** Null if nothing would have been released. */
  planned: string | null;
  matches: boolean;
  reason: string;
}

/** The tags that existed when this one was made: those on its ancestors and on older commits, and lower ones on its own. */
function tagsBefore({ graph, commits, tags }: History, release: VersionTag, own: readonly VersionTag[]): Tag[] {
  const ancestors = reachableFrom(graph, [release.sha]);
  const timeOf = (sha: string): number => commits.get(sha)?.committedAt ?? Infinity;
  const lowerHere = new Set(
    own.filter((tag) => tag.sha === release.sha && tag.semver.compare(release.semver) < 0).map(({ name }) => name),
  );
  return tags.filter(({ name, sha }) =>
    sha === release.sha ? lowerHere.has(name) : ancestors.has(sha) || timeOf(sha) < timeOf(release.sha),
  );
}

function planAt(
  history: History,
  packages: readonly Package[],
  release: VersionTag,
  own: readonly VersionTag[],
): Decision[] | ReleaseError {
  // Branches come and go, but the version tells what kind of branch made it.
  const branches = [{ matches: () => true, prerelease: counterOf(release)?.channel }];
  const then = { ...history, head: release.sha, branch: "its branch", tags: tagsBefore(history, release, own) };
  try {
    const asThen = packages.map((each) => ({ ...each, branches, byPullRequest: false }));
    return planRelease(then, asThen);
  } catch (error) {
    if (error instanceof ReleaseError) return error;
    throw error;
  }
}

function compare({ name }: Package, release: VersionTag, plan: Decision[] | ReleaseError): BacktestResult {
  const decision = plan instanceof ReleaseError ? undefined : plan.find((each) => each.package.name === name);
  const planned = decision?.pending ? decision.version : null;
  const reason = plan instanceof ReleaseError ? problemOf(plan) : decision?.reason;
  const matches = planned !== null && compareVersions(planned, release.version) === 0;
  return { package: name, tag: release.name, published: release.version, planned, matches, reason: reason ?? "" };
}

/** Runs the planner at each past release, lowest version first. The history must hold every tag's commits. */
export function backtest(history: History, packages: readonly Package[]): BacktestResult[] {
  const releases = packages.flatMap((settings) => {
    const own = pastReleases(history, settings);
    const byCommit = groupBy(own, ({ sha }) => sha);
    return own.toReversed().map((release) => ({ settings, release, here: byCommit.get(release.sha) ?? [] }));
  });
  // Packages that were released together are planned together.
  const occasions = groupBy(releases, ({ release, here }) =>
    here.length > 1 ? release.name : `${release.sha} ${counterOf(release)?.channel ?? ""}`,
  );
  const trials = new Map<unknown, BacktestResult>();
  for (const together of occasions.values()) {
    const [{ release, here }] = together;
    const plan = planAt(history, packages, release, here);
    for (const each of together) trials.set(each, compare(each.settings, each.release, plan));
  }
  return releases.flatMap((each) => trials.get(each) ?? []);
}
