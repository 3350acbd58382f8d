import { descendantsOf, reachableFrom, type Graph } from "./graph.js";
import type { UnreadableTag } from "./release-tags.js";
import { isCalendar } from "./spellings.js";
import { V_FORM, type TagForms } from "./tag-forms.js";
import { isStable, type VersionTag } from "./versions.js";

/** What a single package's series is chosen from. */
export interface SeriesChoice {
  /** The tags of all forms that may be its own, highest first. */
  releases: readonly VersionTag[];
  unreadable: readonly UnreadableTag[];
  forms: TagForms;
  /** The forms that the config names. Their tags always count. */
  configured: readonly string[];
}

export interface ChosenSeries {
  /** That of the newest releases, if there are any. */
  form: string | undefined;
  /** Tags of those forms that belong to something else, or to a numbering that was given up. */
  leftOut: VersionTag[];
}

const hasCalendar = ({ spelling }: VersionTag): boolean => isCalendar(spelling);

/** The tags that bound how far back the history must be read. A date is higher than any version, however old it is. */
export function boundsOf({ releases }: SeriesChoice): VersionTag[] {
  const stable = releases.filter(isStable);
  return [...stable.filter((tag) => !hasCalendar(tag)), ...stable.filter(hasCalendar)];
}

/** `release-2.0.0` may as well mark a deployment, so it counts only where it leads the way. */
function markers({ releases, forms }: SeriesChoice): VersionTag[] {
  const isWord = ({ format }: VersionTag): boolean => forms.get(format) === "word";
  const others = releases.filter((tag) => !isWord(tag));
  if (others.length === 0) return [];
  const versions = new Set(others.map(({ version }) => version));
  return releases.filter((tag) => isWord(tag) && (hasCalendar(tag) || versions.has(tag.version)));
}

/** A Helm chart is often named like its project. Its tags show by a lower version that comes after a higher one. */
function parallelForms(top: VersionTag, newer: readonly VersionTag[], forms: TagForms): string[] {
  const isLower = (tag: VersionTag): boolean => tag.semver.compare(top.semver) < 0;
  const lower = newer.filter((tag) => tag.format !== top.format && isLower(tag));
  const ofLower = lower.filter(({ format }) => forms.get(format) !== "plain").map(({ format }) => format);
  const hasNewerPlain = lower.some(({ format }) => forms.get(format) === "plain");
  return hasNewerPlain && forms.get(top.format) !== "plain" ? [top.format] : ofLower;
}

/** Whether the numbering began anew with a "v": all those tags are lower than the top one, and none came before it. */
function beginsAnew(top: VersionTag, newer: readonly VersionTag[], all: readonly VersionTag[], usual: string): boolean {
  const [highest, lowest] = [
    newer.find(({ format }) => format === usual),
    all.findLast(({ format }) => format === usual),
  ];
  if (!highest || !lowest || top.format === usual || highest.semver.compare(top.semver) >= 0) return false;
  return newer.includes(lowest) || highest.sha === top.sha;
}

/** Tells a package's releases from other tags in forms like theirs. The graph reaches back to the first bound that the head has. */
export function chooseSeries(choice: SeriesChoice, graph: Graph, head: string): ChosenSeries {
  const { releases, forms, configured } = choice;
  const usual = configured[0] ?? V_FORM;
  const reachable = reachableFrom(graph, [head]);
  const leftOut = new Set<VersionTag>();
  const leaveOut = (tags: readonly VersionTag[]): boolean => {
    const sizeBefore = leftOut.size;
    for (const tag of tags) if (!configured.includes(tag.format)) leftOut.add(tag);
    return leftOut.size > sizeBefore;
  };
  const standing = (): VersionTag[] => releases.filter((tag) => !leftOut.has(tag));
  const newerThan = (top: VersionTag): VersionTag[] => {
    const later = descendantsOf(graph, top.sha);
    return standing().filter((tag) => isStable(tag) && later.has(tag.sha) && reachable.has(tag.sha));
  };
  const highestContained = (): VersionTag | undefined =>
    standing().find((tag) => isStable(tag) && !hasCalendar(tag) && reachable.has(tag.sha));

  leaveOut(markers(choice));
  for (let top = highestContained(), hasChanged = true; top && hasChanged; top = highestContained()) {
    const newer = newerThan(top);
    const others = parallelForms(top, newer, forms);
    if (beginsAnew(top, newer, standing(), usual)) others.push(top.format);
    hasChanged = leaveOut(releases.filter(({ format }) => others.includes(format)));
  }
  const top = highestContained();
  // Dates go on from versions only in the same form.
  if (top && !newerThan(top).some((tag) => hasCalendar(tag) && tag.format === top.format && tag.sha !== top.sha))
    leaveOut(releases.filter(hasCalendar));

  const contained = standing().filter(({ sha }) => reachable.has(sha));
  const newest = contained[0] ?? standing()[0];
  const twin = contained.find(({ version, format }) => version === newest?.version && format === usual);
  return { form: (twin ?? newest)?.format, leftOut: [...leftOut] };
}
