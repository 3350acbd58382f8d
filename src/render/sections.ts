import { HOUSEKEEPING_TYPES } from "../plan/parse-message.js";
import type { Change } from "../plan/types.js";

interface Section {
  title: string;
  types: readonly string[];
  labels: readonly string[];
}

export const BREAKING = "Breaking changes";
const OTHER = "Other changes";

const SECTIONS: readonly Section[] = [
  { title: "Features", types: ["feat"], labels: ["feature", "enhancement"] },
  { title: "Fixes", types: ["fix"], labels: ["bug"] },
  { title: "Performance", types: ["perf"], labels: [] },
];
const HOUSEKEEPING = new Set(HOUSEKEEPING_TYPES);
/** Titles that tell a reader nothing: work in progress, and the commits that `npm version` makes. */
const NOISE = /^(?:(?:fixup|squash|amend)! .*|wip\W*|v?\d+\.\d+\.\d+\S*|\(no message\))$/i;

export const SECTION_ORDER = [BREAKING, ...SECTIONS.map(({ title }) => title), OTHER];

function byLabels(labels: readonly string[]): Section | undefined {
  const names = labels.map((label) => label.toLowerCase().replace(/^(?:type|kind)(?:: ?|[/-])/, ""));
  return SECTIONS.find((section) => section.labels.some((label) => names.includes(label)));
}

/** The section of the notes that lists a change, if any does. */
export function sectionOf({
  title,
  breaking,
  bump,
  types,
  titleType,
  pullRequest,
  issues,
}: Change): string | undefined {
  if (breaking || bump === "major") return BREAKING;
  const chosen =
    byLabels(pullRequest?.labels ?? []) ??
    SECTIONS.find((section) => section.types.some((type) => types.includes(type)));
  if (chosen) return chosen.title;
  const isHousekeeping = (type: string | null): boolean => type !== null && HOUSEKEEPING.has(type);
  if (bump === "none" && (isHousekeeping(titleType) || types.every(isHousekeeping) || NOISE.test(title)))
    return undefined;
  return byLabels(issues.flatMap(({ labels }) => labels))?.title ?? OTHER;
}
