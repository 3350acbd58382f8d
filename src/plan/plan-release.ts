import { UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { shorten } from "../support/words.js";
import { decide, verified } from "./decide.js";
import { releasedAlongside, spreadReleases } from "./dependents.js";
import { entriesOf } from "./entries.js";
import { CONVENTIONAL } from "./grammar.js";
import { inOrder } from "./graph.js";
import { ownershipOf } from "./ownership.js";
import { findAgreement } from "./release-commits.js";
import { survey, withInduced, type Situation } from "./situation.js";
import type { Change, Decision, History, Overrides, Package, PlanRequest } from "./types.js";
import { isStable, versionTags } from "./versions.js";

/** The packages that a requested version is meant for: the named one, or else the only one, the only group or the root. */
export function addressees(packages: readonly Package[], { package: name, version }: Overrides): readonly Package[] {
  const [first] = packages;
  const isOne = packages.length === 1 || packages.every(({ group }) => group !== undefined && group === first?.group);
  const found =
    name === undefined && isOne
      ? packages
      : packages.filter((each) => (name === undefined ? each.path === "." : each.name === name));
  if (found.length > 0) return found;
  const names = packages.map((each) => each.name);
  throw new UsageError(
    name === undefined
      ? `There are several packages, so ${version ?? ""} alone does not say which is meant.`
      : `There is no package "${name}".`,
    `${name ? didYouMean(name, names) : ""}Write it as ${first?.name ?? "name"}@${version ?? ""}.`,
  );
}

/** A package that got a prerelease for its dependency's sake follows that to a stable version too. */
function isLeftOnPrerelease({ baseline: { tags, reachable, policy } }: Situation): boolean {
  const highest = tags.find(({ sha }) => reachable.has(sha));
  return !policy.prerelease && highest !== undefined && !isStable(highest);
}

/** New footers that name a package which does not exist. */
function misaddressed(history: History, situations: readonly Situation[]): string[] {
  const packages = situations.map(({ settings }) => settings);
  if (!packages[0]?.territory) return [];
  const fresh = ownershipOf(history, packages).addressed.filter((sha) =>
    situations.every(({ baseline }) => baseline.isRecent(sha)),
  );
  const named = entriesOf(history, fresh, CONVENTIONAL).flatMap(({ message }) => message.releaseAs);
  const unknown = named.filter(
    (value) => value.includes("@") && !packages.some(({ name }) => value.startsWith(`${name}@`)),
  );
  return unknown.map(
    (value) => `"Release-As: ${shorten(value, 80)}" names no package that is released, and is ignored.`,
  );
}

function planAll(history: History, packages: readonly Package[], request: PlanRequest): Decision[] {
  const situations = new Map(
    packages.map((each) => [each.name, survey(history, each, packages, request.existing?.get(each.name)?.tag)]),
  );
  const situationOf = ({ name }: Package): Situation => situations.get(name) as Situation;
  const versioned = request.version ? addressees(packages, request) : [];

  const replan = (settings: Package, induced: readonly Change[], groupVersion?: string): Decision => {
    const situation = situationOf(settings);
    const { existing } = situation.baseline;
    // Among several packages, a requested bump is for those that have changed.
    const isUntouched = packages.length > 1 && situation.recent.changes.length === 0;
    const own = {
      ...request,
      version: versioned.includes(settings) ? request.version : undefined,
      bump: isUntouched ? undefined : request.bump,
    };
    const changes = existing ? releasedAlongside(settings, packages, history.tags, existing.sha) : induced;
    return decide(withInduced(situation, changes), own, groupVersion);
  };
  const decisions = spreadReleases(
    packages,
    packages.map((each) => replan(each, [])),
    replan,
    (each) => isLeftOnPrerelease(situationOf(each)),
  );
  decisions[0]?.warnings.push(...misaddressed(history, [...situations.values()]));
  return decisions.map((decision) => verified(decision, situationOf(decision.package)));
}

/** The one way to compute versions: a pure function of history, settings and overrides. */
export function planRelease(history: History, packages: readonly Package[], request: PlanRequest = {}): Decision[] {
  const mayAgree = packages.some(({ byPullRequest }) => byPullRequest) && !request.hold;
  const agreement = mayAgree ? findAgreement(history, inOrder(history.graph, [history.head])) : undefined;
  if (!agreement) return planAll(history, packages, request);

  const tags = agreement.tags.map((name) => ({ name, sha: "", object: "" }));
  const versions = new Map(
    packages.flatMap(({ name, tagFormat }) =>
      versionTags(tags, tagFormat).map(({ version }) => [name, version] as const),
    ),
  );
  const pinned = { versions, by: `the release pull request #${agreement.pullRequest}` };
  const decisions = planAll({ ...history, head: agreement.sha }, packages, { pinned });
  if (decisions.some(({ pending }) => pending))
    return decisions.map((decision) => ({ ...decision, agreed: agreement.pullRequest }));
  const usual = planAll(history, packages, request);
  const isFresh = agreement.sha === history.head;
  if (isFresh)
    usual[0]?.warnings.push(
      `The release pull request #${agreement.pullRequest} was out of date. It released nothing, but its files name ${agreement.tags.join(", ")}.`,
    );
  return usual;
}
