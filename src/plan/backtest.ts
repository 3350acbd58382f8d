import { ReleaseError } from "../support/errors.js";
import { reachableFrom } from "./graph.js";
import { planRelease } from "./plan-release.js";
import type { History, Package, Tag } from "./types.js";
import { compareVersions, counterOf, versionTags, type VersionTag } from "./versions.js";

export interface Trial {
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

function tryRelease(
  history: History,
  packages: readonly Package[],
  settings: Package,
  release: VersionTag,
  own: readonly VersionTag[],
): Trial {
  // Branches come and go, but the version tells what kind of branch made it.
  const branches = [{ matches: () => true, prerelease: counterOf(release)?.channel }];
  const then = { ...history, head: release.sha, branch: "its branch", tags: tagsBefore(history, release, own) };
  const trial = { package: settings.name, tag: release.name, published: release.version };
  try {
    const decisions = planRelease(
      then,
      packages.map((each) => ({ ...each, branches })),
    );
    const { pending, version, reason } = decisions.find((decision) => decision.package.name === settings.name) ?? {};
    const planned = pending && version ? version : null;
    return {
      ...trial,
      planned,
      matches: planned !== null && compareVersions(planned, release.version) === 0,
      reason: reason ?? "",
    };
  } catch (error) {
    if (!(error instanceof ReleaseError)) throw error;
    return { ...trial, planned: null, matches: false, reason: error.message.split("\n")[0] ?? "" };
  }
}

/** Runs the planner at each past release, lowest version first. The history must hold every tag's commits. */
export function backtest(history: History, packages: readonly Package[]): Trial[] {
  return packages.flatMap((settings) => {
    const own = versionTags(history.tags, settings.tagFormat).filter(({ sha }) => history.graph.has(sha));
    return own.toReversed().map((release) => tryRelease(history, packages, settings, release, own));
  });
}
