import type { Tag } from "../git/types.js";
import { unique } from "../support/collections.js";
import { formatsOf, releaseTags, type TagSeries } from "./release-tags.js";
import { isStable, prefixOfFormat, type VersionTag, partsOf } from "./versions.js";

/** Up to this many tags, their list is shorter than the prefixes that would spare it. */
const FEW_TAGS = 300;
const MAX_PREFIXES = 3000;
const NEXT_CHARACTERS = "0123456789.".split("");

/** Beginnings that between them cover each version's spelling, other than those that begin with one of `settled`. */
function allBut(settled: ReadonlySet<string>): string[] {
  const ways = new Set(
    [...settled].flatMap((each) => Array.from({ length: each.length }, (_, at) => each.slice(0, at))),
  );
  return [...ways]
    .flatMap((way) => NEXT_CHARACTERS.map((next) => way + next))
    .filter((each) => !ways.has(each) && !settled.has(each));
}

/** A package's tags from the minor line of the last stable release up to `version` on. `isWanted` holds for the same tags. */
export function tagsFrom(
  own: TagSeries,
  version: string | null,
  known: readonly Tag[],
): { prefixes: string[]; isWanted: (tag: VersionTag) => boolean } {
  const tags = releaseTags(known, own);
  const floor =
    version === null || tags.length <= FEW_TAGS
      ? undefined
      : tags.find((tag) => isStable(tag) && tag.semver.compare(version) <= 0)?.semver;
  const isWanted = ({ semver: { major, minor } }: VersionTag): boolean =>
    !floor || major > floor.major || (major === floor.major && minor >= floor.minor);
  const settled = new Set(
    tags
      .filter((tag) => !isWanted(tag))
      .map(({ semver: { major, minor } }) => (major === floor?.major ? `${major}.${minor}.` : `${major}.`)),
  );
  const starts = settled.size > 0 ? allBut(settled) : [""];
  const forms = unique(formatsOf(own).map((format) => `refs/tags/${prefixOfFormat(format)}`));
  const prefixes = forms.flatMap((form) =>
    starts.length * forms.length > MAX_PREFIXES ? form : starts.map((start) => form + start),
  );
  return { prefixes, isWanted };
}

/** A server compares each ref with each prefix. */
export const fewEnough = (prefixes: readonly string[]): readonly string[] =>
  prefixes.length > MAX_PREFIXES ? ["refs/tags/"] : prefixes;

/** Covers the floating tags that a version may have, and every release that they could stand for. */
export function prefixesOfMajor(own: TagSeries, version: string, known: readonly Tag[]): string[] {
  const { major } = partsOf(version);
  const spelt = releaseTags(known, own).filter(({ semver }) => semver.major === major);
  // An older tag may spell it with a zero in front.
  const starts = unique([String(major), ...spelt.map(({ spelling }) => spelling.split(".")[0] ?? "")]);
  return formatsOf(own).flatMap((format) => starts.map((start) => `refs/tags/${prefixOfFormat(format)}${start}`));
}
