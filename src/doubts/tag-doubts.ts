import { isShort, unreadableTags, type UnreadableTag } from "../plan/release-tags.js";
import { isAbove, isCalendar, leadingNumbers } from "../plan/spellings.js";
import { cleanVersion, increment, isStable, partsOf, VERSION_PLACEHOLDER, type VersionTag } from "../plan/versions.js";
import type { ProjectPackage } from "../workspace/packages.js";
import { byConfig, byFooter, byIgnoring, type Case, type Doubt } from "./doubt.js";

const startOf = ({ format }: { format: string }): string => format.split(VERSION_PLACEHOLDER)[0] ?? "";

const numbersOf = ({ spelling }: UnreadableTag): number[] => leadingNumbers(spelling) ?? [];

function highestOf(tags: readonly UnreadableTag[]): UnreadableTag | undefined {
  return tags.reduce<UnreadableTag | undefined>(
    (best, tag) => (!best || isAbove(numbersOf(tag), numbersOf(best)) ? tag : best),
    undefined,
  );
}

function otherSchemeDoubt(own: ProjectPackage, tag: UnreadableTag, evidence: string): Doubt {
  const [major = 0, minor = 0, patch = 0] = numbersOf(tag);
  const next = cleanVersion(`${major}.${minor}.${patch + 1}`) ?? "VERSION";
  // One pattern serves for all dates of this century.
  const start = isCalendar(tag.spelling) ? `${startOf(tag)}${tag.spelling.slice(0, 2)}` : tag.name;
  const ignoring = isCalendar(tag.spelling)
    ? byConfig("If such tags are no releases", { ignoreTags: [...own.config.ignoreTags, `${start}[0-9][0-9]*`] })
    : byConfig("If it is no release", { ignoreTags: [...own.config.ignoreTags, start] });
  return { evidence, remedies: [byFooter(own, "To go on from it with a version of your choice", next), ignoring] };
}

/** A tag in the package's form that is newer than the previous release, and whose version cannot be read. */
function unreadableRelease({ history, own, baseline }: Case): Doubt | undefined {
  const { previous, isSincePrevious } = baseline;
  if (!previous && (own.config.initialVersion !== undefined || baseline.floor)) return undefined;
  const dates = own.told?.leftOut.filter(({ spelling }) => isCalendar(spelling)) ?? [];
  const isNewer = (tag: UnreadableTag): boolean =>
    !previous ||
    (isSincePrevious(tag.sha) &&
      own.told?.forms.get(tag.format) !== "word" &&
      isAbove(numbersOf(tag), Object.values(partsOf(previous.version))));
  const tag = highestOf([...unreadableTags(history.tags, own), ...dates].filter(isNewer));
  if (!tag) return undefined;
  const kind = isCalendar(tag.spelling) ? "a calendar version" : "no semantic version";
  const place = previous ? `is newer than ${previous.name}` : "looks like a release";
  return otherSchemeDoubt(own, tag, `The tag ${tag.name} ${place}, but it is ${kind}, and no bump leads on from it.`);
}

function calendarRelease({ own, baseline: { previous } }: Case): Doubt | undefined {
  if (!previous || !isCalendar(previous.spelling) || own.config.tagFormat !== undefined) return undefined;
  const evidence = `The previous release, ${previous.name}, looks like a calendar version, whose next one would follow from the date and not from the changes.`;
  return { ...otherSchemeDoubt(own, previous, evidence), unlessOurs: [previous] };
}

function twoForms(own: ProjectPackage, tag: VersionTag, evidence: string): Doubt {
  const previousTagFormats = [...own.config.previousTagFormats, tag.format];
  const remedies = [
    byConfig(`If ${tag.name} is a release of ${own.name}`, { previousTagFormats }),
    byIgnoring(own, "If it is not", startOf(tag)),
  ];
  return { evidence, remedies };
}

/** The previous release is in a form that the config does not name, or that may mark something else, or it leaps ahead. */
function suspectForm({ own, baseline: { previous, tags } }: Case): Doubt | undefined {
  if (!previous || !own.told || own.told.configured.includes(previous.format)) return undefined;
  const { tagFormat, initialVersion } = own.config;
  const rival = tags.find(
    (tag) => isStable(tag) && tag.format !== previous.format && tag.semver.compare(previous.semver) < 0,
  );
  const unlessOurs = [previous];
  if (!rival) {
    if (tagFormat === undefined || !initialVersion || previous.semver.compare(initialVersion) < 0) return undefined;
    const evidence = `initialVersion is ${initialVersion}, but the tag ${previous.name} looks like an earlier release.`;
    return { ...twoForms(own, previous, evidence), unlessOurs };
  }
  const doubt = {
    ...twoForms(own, previous, `The tag ${previous.name} is higher than ${rival.name}, but has another form.`),
    unlessOurs,
  };
  if (tagFormat !== undefined && tags.some(({ format }) => format === own.tagFormat)) return doubt;
  if (own.told.forms.get(previous.format) === "word") return doubt;
  return previous.semver.major > rival.semver.major + 1 ? { ...doubt, ifOurs: rival } : undefined;
}

/** v812 after v1.2.3 is more likely a build's number. */
function leapingShortTag({ own, baseline: { previous, tags } }: Case): Doubt | undefined {
  const full =
    previous && isShort(previous) && tags.find((tag) => !isShort(tag) && tag.semver.compare(previous.semver) < 0);
  if (
    !full ||
    tags.some(({ semver }) => semver.major === full.semver.major + 1) ||
    previous.semver.major === full.semver.major
  )
    return undefined;
  const evidence = `The tag ${previous.name} reads as ${previous.version}, which is far ahead of ${full.name}.`;
  const ignoring = byConfig("If it is no release", { ignoreTags: [...own.config.ignoreTags, previous.name] });
  return { evidence, remedies: [byFooter(own, "To go on from it", increment(previous.version, "patch")), ignoring] };
}

/** A lower version after higher ones is a new beginning, or a stray tag. One tag alone does not tell which. */
function lowerAfterHigher({ own, baseline: { stable, tags, reachable, isSinceStable } }: Case): Doubt | undefined {
  if (!stable || !own.told) return undefined;
  const { leftOut, forms, configured } = own.told;
  const isPlain = (tag: VersionTag): boolean =>
    isStable(tag) && !isCalendar(tag.spelling) && forms.get(tag.format) === "plain";
  const higher = leftOut.filter((tag) => isPlain(tag) && tag.semver.compare(stable.semver) > 0);
  const [highest] = higher;
  const isAlone = tags.filter(({ format }) => format === stable.format).length === 1;
  if (highest && reachable.has(highest.sha) && (highest.sha === stable.sha || (isAlone && higher.length > 1))) {
    const evidence = `The newest release seems to be ${stable.name}, but this commit also has the higher ${highest.name}.`;
    return { ...twoForms(own, highest, evidence), unlessOurs: [stable] };
  }
  const isUnnamed = ({ format }: VersionTag): boolean => format !== stable.format && !configured.includes(format);
  const [lower, another] = tags.filter((tag) => isPlain(tag) && isUnnamed(tag) && isSinceStable(tag.sha));
  if (!lower || !another) return undefined;
  const remedies = [
    byIgnoring(own, `To go on from ${stable.name}`, startOf(lower)),
    byIgnoring(own, `To go on from ${lower.name}`, startOf(stable)),
  ];
  return {
    evidence: `${lower.name} and ${another.name} are newer than ${stable.name}, but lower.`,
    remedies,
    unlessOurs: [stable],
  };
}

/** Whether the tags agree on what the previous release is. */
export function doubtAboutTags(found: Case): Doubt[] {
  return [unreadableRelease, calendarRelease, suspectForm, leapingShortTag, lowerAfterHigher].flatMap(
    (find) => find(found) ?? [],
  );
}
