import { CONVENTIONAL } from "../commits/grammar.js";
import { UsageError } from "../support/errors.js";
import { didYouMean, shorten } from "../support/text.js";
import { decide, unlessMovedOn, verified, withWarnings } from "./decide.js";
import { releasedAlongside, spreadReleases } from "./dependents.js";
import { entriesOf } from "./entries.js";
import { ownershipOf } from "./ownership.js";
import { withSuperseded, withRecovered } from "./superseding.js";
import type { Change, Decision, History, Overrides, Package, PlanRequest } from "./types.js";
import { gatherInputs, withInduced, type VersionInputs } from "./version-inputs.js";
import { isStable } from "./versions.js";

/** The packages that a requested version is meant for: the named one, or else the only one, the only group or the root. */
export function addressees<Own extends Package>(
  packages: readonly Own[],
  { package: name, version }: Overrides,
): readonly Own[] {
  const [first] = packages;
  const isOne = packages.length === 1 || packages.every(({ group }) => group !== undefined && group === first?.group);
  const isMeant = (each: Own): boolean => (name === undefined ? isOne || each.path === "." : each.name === name);
  const found = packages.filter(isMeant);
  if (found.length > 0) return found;
  const names = packages.map((each) => each.name);
  throw new UsageError(
    "unknown-name",
    name === undefined
      ? `There are several packages, so ${version ?? ""} alone does not say which is meant.`
      : `There is no package "${name}".`,
    `${name ? didYouMean(name, names) : ""}Write it as ${first?.name ?? "name"}@${version ?? ""}.`,
  );
}

/** A package that got a prerelease for its dependency's sake follows that to a stable version too. */
function isLeftOnPrerelease({ baseline: { tags, reachable, policy } }: VersionInputs): boolean {
  const highest = tags.find(({ sha }) => reachable.has(sha));
  return !policy.prerelease && highest !== undefined && !isStable(highest);
}

/** New footers that name a package which does not exist. */
function misaddressed(history: History, allInputs: readonly VersionInputs[]): string[] {
  const packages = allInputs.map(({ settings }) => settings);
  if (!packages[0]?.territory) return [];
  const fresh = ownershipOf(history, packages).addressed.filter((sha) =>
    allInputs.every(({ baseline }) => baseline.isSincePrevious(sha)),
  );
  const named = entriesOf(history, fresh, CONVENTIONAL).flatMap(({ message }) => message.releaseAs);
  const unknown = named.filter(
    (value) => value.includes("@") && !packages.some(({ name }) => value.startsWith(`${name}@`)),
  );
  return unknown.map(
    (value) => `"Release-As: ${shorten(value, 80)}" names no package that is released, and is ignored.`,
  );
}

/** Decides each package, and then what their releases mean for each other. */
export function planPackages(history: History, packages: readonly Package[], request: PlanRequest = {}): Decision[] {
  const allInputs = new Map(
    packages.map((each) => [each.name, gatherInputs(history, each, packages, request.existing?.get(each.name)?.tag)]),
  );
  const inputsOf = ({ name }: Package): VersionInputs => allInputs.get(name) as VersionInputs;
  const versioned = request.version ? addressees(packages, request) : [];

  const replan = (settings: Package, induced: readonly Change[], groupVersion?: string): Decision => {
    const inputs = inputsOf(settings);
    const { existing } = inputs.baseline;
    // Among several packages, a requested bump is for those that have changed.
    const isUntouched = packages.length > 1 && inputs.sincePrevious.changes.length === 0;
    const version = versioned.includes(settings) ? request.version : undefined;
    const own = { ...request, version, bump: isUntouched ? undefined : request.bump };
    const changes = existing
      ? releasedAlongside(settings, packages, history.tags, existing.sha)
      : [...(history.analysed?.get(settings.name) ?? []), ...induced];
    return unlessMovedOn(decide(withInduced(inputs, changes), own, groupVersion), inputs);
  };
  const alone = packages.map((each) => replan(each, []));
  const decisions = spreadReleases(packages, alone, replan, (each) => isLeftOnPrerelease(inputsOf(each)));
  const strays = misaddressed(history, [...allInputs.values()]);
  return decisions.map((decision, at) => {
    const inputs = inputsOf(decision.package);
    const checked = verified(withWarnings(decision, at === 0 ? strays : []), inputs);
    return withRecovered(withSuperseded(checked, inputs, packages), inputs, packages);
  });
}
