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
const HOUSEKEEPING = new Set(["build", "chore", "ci", "doc", "docs", "refactor", "style", "test", "tests"]);

export const SECTION_ORDER = [BREAKING, ...SECTIONS.map(({ title }) => title), OTHER];

/** Whether a title's type is one that the notes express by the section. Others, as in "README: …", are part of it. */
export function isKnownType(type: string | null): boolean {
  return type !== null && (HOUSEKEEPING.has(type) || SECTIONS.some(({ types }) => types.includes(type)));
}

function byLabels(labels: readonly string[]): Section | undefined {
  const names = labels.map((label) => label.toLowerCase().replace(/^(?:type|kind)(?:: ?|[/-])/, ""));
  return SECTIONS.find((section) => section.labels.some((label) => names.includes(label)));
}

/** The section of the notes that lists a change, if any does. */
export function sectionOf({ breaking, bump, types, titleType, pullRequest, issues }: Change): string | undefined {
  if (breaking || bump === "major") return BREAKING;
  const chosen =
    byLabels(pullRequest?.labels ?? []) ??
    SECTIONS.find((section) => section.types.some((type) => types.includes(type)));
  if (chosen) return chosen.title;
  const isHousekeeping = (type: string | null): boolean => type !== null && HOUSEKEEPING.has(type);
  if (bump === "none" && (isHousekeeping(titleType) || types.every(isHousekeeping))) return undefined;
  return byLabels(issues.flatMap(({ labels }) => labels))?.title ?? OTHER;
}
