import { strongest } from "../commits/bump.js";
import { capitalized } from "../support/text.js";
import { previousVersion } from "./baseline.js";
import { reachableFrom } from "./graph.js";
import { bumped, nextVersion } from "./next-version.js";
import type { NextVersion } from "./overrides.js";
import type { Ask } from "./types.js";
import type { VersionInputs } from "./version-inputs.js";
import { compareVersions, coreOf, tagHolding } from "./versions.js";

/** The next version where one was named earlier. That stands, unless what has landed since needs more. */
export function nextDespite({ version, seenUpTo, by }: Ask, inputs: VersionInputs): NextVersion {
  const { history, baseline, sinceAhead } = inputs;
  const previous = previousVersion(baseline);
  const isTaken = tagHolding(version, baseline.tags) !== undefined;
  if (isTaken || (previous && compareVersions(version, previous) <= 0)) return nextVersion(inputs, {});

  const seen = reachableFrom(history.graph, seenUpTo ? [seenUpTo] : []);
  const standing = sinceAhead.standing.filter(({ commit }) => !seen.has(commit.sha));
  const next = nextVersion({ ...inputs, sinceAhead: { ...sinceAhead, standing } }, {});
  const isAbove = (other: string): boolean => compareVersions(coreOf(other), coreOf(version)) > 0;
  const named = { version, reason: `${capitalized(by)} named ${version}.` };
  if (next.isChosen) return next;
  if (!seenUpTo) return next.version === null || next.version === version || isAbove(next.version) ? next : named;

  const later = strongest(sinceAhead.changes.filter(({ commits }) => commits.some((sha) => !seen.has(sha))));
  if (!previous || !later || later.bump === "none" || !isAbove(bumped(inputs, later.bump)))
    return { ...named, isChosen: true };
  const warning = `${named.reason} Since then "${later.title}" has landed, which needs a ${later.bump} release.`;
  return { ...next, warnings: [warning] };
}
