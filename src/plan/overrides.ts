import { ReleaseError, UsageError } from "../support/errors.js";
import { capitalized, shorten } from "../support/text.js";
import { previousVersion, type Baseline } from "./baseline.js";
import { nameOf, type CommitEntry } from "./entries.js";
import { firstParentsOf, reachableFrom } from "./graph.js";
import { holds } from "./travel.js";
import type { Decision } from "./types.js";
import type { VersionInputs } from "./version-inputs.js";
import { cleanVersion, compareVersions, isStable, versionInFooter } from "./versions.js";

export interface NextVersion {
  /** Null if nothing is due. */
  version: string | null;
  reason: string;
  cause?: Decision["cause"];
  isChosen?: boolean;
  hint?: string;
  warnings?: string[];
}

export interface Footer {
  version: string;
  reason: string;
  /** The commit that has it. */
  sha: string;
}

function releaseOf(version: string, { tags, reachable, previous }: Baseline): { sha: string } | undefined {
  return tags.find((tag) => tag.semver.compare(version) === 0 && (reachable.has(tag.sha) || tag === previous));
}

export function fromVersionInput(version: string, baseline: Baseline): NextVersion {
  const previous = previousVersion(baseline);
  if (previous && compareVersions(version, previous) < 0) {
    const problem = `The requested version ${version} is lower than the current version ${previous}.`;
    throw new UsageError("bad-version", problem, `Ask for a version above ${previous}, or leave the version out.`);
  }
  if (releaseOf(version, baseline))
    return {
      version: null,
      reason: `No release: the requested version ${version} is already released.`,
      isChosen: true,
    };
  return { version, reason: `Version ${version} was requested.`, isChosen: true };
}

/** Whether a footer was meant for another line, which has released since, or for another project. */
function isForElsewhere(sha: string, written: string, { history, baseline }: VersionInputs): boolean {
  const { graph, head, travel, obeyed } = history;
  const { tags, stable, existing } = baseline;
  const version = versionInFooter(written);
  if (tags.some((tag) => tag.version === version && tag.sha !== head && isStable(tag) && obeyed?.has(tag.name)))
    return true;
  const released = tags.filter((tag) => isStable(tag) && tag !== existing && tag.sha !== head).map((tag) => tag.sha);
  if (holds(reachableFrom(graph, released), travel, sha)) return true;
  const ours = [firstParentsOf(graph, head), reachableFrom(graph, stable ? [stable.sha] : [])];
  return ![...reachableFrom(graph, [sha])].some((each) => ours.some((commits) => commits.has(each)));
}

/**
 * The newest `Release-As` footer, so that a later commit can correct a mistaken one. Once its version is out on an
 * earlier commit, it has been obeyed and must not block later releases.
 */
export function findFooter(inputs: VersionInputs): Footer | "released" | undefined {
  const { sinceAhead, baseline, settings, history } = inputs;
  const prefix = `${settings.name}@`;
  const isForThis = (value: string): boolean => value.startsWith(prefix) || !settings.territory || !value.includes("@");
  const footerOf = ({ commit, message }: CommitEntry): string | undefined =>
    message.releaseAs.findLast((value) => isForThis(value) && !isForElsewhere(commit.sha, value, inputs));
  const entry = sinceAhead.standing.findLast((each) => footerOf(each) !== undefined);
  const written = entry && footerOf(entry);
  if (!entry || written === undefined) return undefined;
  const source = `${capitalized(nameOf(entry.commit))} says "Release-As: ${shorten(written, 80)}"`;
  const fix = 'Add a commit with a correct "Release-As" footer, or release once with the version input (--release-as).';
  const version = cleanVersion(written.startsWith(prefix) ? written.slice(prefix.length) : written);
  if (!version) throw new ReleaseError("bad-version", `${source}, which is not a version such as 2.0.0.`, fix);
  const { stable } = baseline;
  if (stable && compareVersions(version, stable.version) < 0) {
    throw new ReleaseError("bad-version", `${source}, which is lower than the current version ${stable.version}.`, fix);
  }
  const release = releaseOf(version, baseline);
  if (release) return release.sha === history.head ? "released" : undefined;
  return { version, reason: `${source}.`, sha: entry.commit.sha };
}
