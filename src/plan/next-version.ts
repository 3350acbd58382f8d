import { ReleaseError, UsageError } from "../support/errors.js";
import { capitalized, count, shorten } from "../support/words.js";
import type { Baseline } from "./baseline.js";
import { strongest } from "./bump.js";
import type { Collected } from "./collect-changes.js";
import { nameOf } from "./entries.js";
import type { Overrides, Package } from "./types.js";
import { cleanVersion, compareVersions, increment } from "./versions.js";

export interface NextVersion {
  /** Null if nothing is due. */
  version: string | null;
  reason: string;
}

function isReleased(version: string, { tags, reachable, previous }: Baseline): boolean {
  return tags.some((tag) => tag.semver.compare(version) === 0 && (reachable.has(tag.sha) || tag === previous));
}

function fromVersionOverride(version: string, baseline: Baseline): NextVersion {
  const { previous } = baseline;
  if (previous && compareVersions(version, previous.version) < 0) {
    throw new UsageError(
      `The requested version ${version} is lower than the current version ${previous.version}.`,
      `Ask for a version above ${previous.version}, or leave the version out.`,
    );
  }
  if (isReleased(version, baseline)) {
    return { version: null, reason: `No release: the requested version ${version} is already released.` };
  }
  return { version, reason: `Version ${version} was requested.` };
}

/** The newest `Release-As` footer, so that a later commit can correct a mistaken one. */
function fromFooter({ standing }: Collected, baseline: Baseline): NextVersion | undefined {
  const entry = standing.findLast(({ message }) => message.releaseAs.length > 0);
  const written = entry?.message.releaseAs.at(-1);
  if (!entry || written === undefined) return undefined;
  const source = `${capitalized(nameOf(entry.commit))} says "Release-As: ${shorten(written, 80)}"`;
  const fix = 'Add a commit with a correct "Release-As" footer, or release once with the version input (--release-as).';
  const version = cleanVersion(written);
  if (!version) throw new ReleaseError(`${source}, which is not a version such as 2.0.0.`, fix);
  const { previous } = baseline;
  if (previous && compareVersions(version, previous.version) < 0) {
    throw new ReleaseError(`${source}, which is lower than the current version ${previous.version}.`, fix);
  }
  const [head] = baseline.range.slice(-1);
  if (baseline.tags.some((tag) => tag.sha === head && tag.semver.compare(version) === 0)) {
    return { version: null, reason: `No release: this commit is already released as ${version}.` };
  }
  // Once its version is out, the footer has been obeyed and must not block later releases.
  return isReleased(version, baseline) ? undefined : { version, reason: `${source}.` };
}

function whyNothing({ changes, ignored }: Collected, { previous }: Baseline): string {
  const since = previous ? `since ${previous.name}` : "so far";
  if (changes.length === 1) return `the only change ${since} releases nothing (${changes[0]?.why ?? ""})`;
  if (changes.length > 1) return `none of the ${count(changes.length, "change")} ${since} asks for one`;
  return ignored.length > 0 ? `the commits ${since} cancel out or are only merges` : `there are no commits ${since}`;
}

export function nextVersion(
  collected: Collected,
  baseline: Baseline,
  settings: Package,
  overrides: Overrides,
): NextVersion {
  if (overrides.version) return fromVersionOverride(overrides.version, baseline);
  const footer = overrides.bump ? undefined : fromFooter(collected, baseline);
  if (footer) return footer;

  const requested = overrides.bump && { bump: overrides.bump, why: `the bump ${overrides.bump} was requested` };
  const verdict = requested ?? strongest(collected.changes);
  if (!verdict || verdict.bump === "none") {
    return { version: null, reason: `No release: ${requested?.why ?? whyNothing(collected, baseline)}.` };
  }
  if (!baseline.previous) return { version: settings.initialVersion, reason: `First release, because ${verdict.why}.` };
  return {
    version: increment(baseline.previous.version, verdict.bump),
    reason: `A ${verdict.bump} release, because ${verdict.why}.`,
  };
}
