import { cleanVersion, compareVersions, coreOf, isPrerelease, partsOf } from "../../plan/versions.js";
import { groupBy } from "../../support/collections.js";
import { messageOf, UsageError } from "../../support/errors.js";

type Amount = number | "all";

export type DeprecationRule =
  | {
      rule: "supportLatest";
      numberOfMajorReleases: Amount;
      numberOfMinorReleases: Amount;
      numberOfPatchReleases: Amount;
    }
  | { rule: "supportPreReleaseIfNotReleased"; numberOfPreReleases: Amount }
  | { rule: "deprecateAll" }
  | { rule: "custom"; decide: (version: string, allNewestFirst: string[]) => unknown };

export interface Deprecation {
  version: string;
  reason: string;
}

// Later runs know their own deprecations by these words, so they never change.
export const USUAL_REASON = "This version is no longer supported. Please update to a newer one.";
export const WITHDRAWN_REASON = "This version was withdrawn. Do not use it.";

const first = <Item>(items: Iterable<Item>, amount: Amount): Item[] =>
  [...items].slice(0, amount === "all" ? undefined : amount);

function supportedBy(rule: DeprecationRule, all: readonly string[]): Set<string> {
  const stable = all.filter((version) => !isPrerelease(version));
  if (rule.rule === "supportLatest") {
    const majors = first(groupBy(stable, (version) => partsOf(version).major).values(), rule.numberOfMajorReleases);
    const minors = majors.flatMap((versions) =>
      first(groupBy(versions, (version) => partsOf(version).minor).values(), rule.numberOfMinorReleases),
    );
    return new Set(minors.flatMap((versions) => first(versions, rule.numberOfPatchReleases)));
  }
  if (rule.rule !== "supportPreReleaseIfNotReleased") return new Set();
  const released = new Set(stable.map(coreOf));
  const waiting = all.filter((version) => !released.has(coreOf(version)));
  return new Set(
    [...groupBy(waiting, coreOf).values()].flatMap((versions) => first(versions, rule.numberOfPreReleases)),
  );
}

function askCustom(
  decide: (version: string, all: string[]) => unknown,
  version: string,
  all: readonly string[],
): { action: string; reason?: string } {
  const fix = 'It must return {action: "support" | "deprecate" | "continue", reason}.';
  let answer: { action?: unknown; reason?: unknown };
  try {
    answer = Object(decide(version, [...all])) as typeof answer;
  } catch (cause) {
    throw new UsageError(`A rule of npm.deprecate failed on ${version}: ${messageOf(cause)}`, fix, { cause });
  }
  const { action, reason } = answer;
  if (action !== "support" && action !== "deprecate" && action !== "continue")
    throw new UsageError(`A rule of npm.deprecate gave no action for ${version}.`, fix);
  return { action, reason: typeof reason === "string" && reason !== "" ? reason : undefined };
}

/** Asks the rules in order about each version, until one supports or deprecates it. */
export function findDeprecations(versions: readonly string[], rules: readonly DeprecationRule[]): Deprecation[] {
  const all = [...new Set(versions)]
    .filter((version) => cleanVersion(version) === version)
    .sort((left, right) => compareVersions(right, left));
  const supported = rules.map((rule) => supportedBy(rule, all));
  return all.flatMap((version) => {
    for (const [index, rule] of rules.entries()) {
      const usual = {
        action: rule.rule === "deprecateAll" ? "deprecate" : supported[index]?.has(version) ? "support" : "continue",
        reason: undefined,
      };
      const { action, reason = USUAL_REASON } = rule.rule === "custom" ? askCustom(rule.decide, version, all) : usual;
      if (action !== "continue") return action === "deprecate" ? { version, reason } : [];
    }
    return [];
  });
}
