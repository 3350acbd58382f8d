import { BUMPS, type Bump } from "../commits/bump.js";
import { referenceTo } from "../commits/references.js";
import type { Change, Ignored } from "../plan/types.js";
import type { PreviewOutcome } from "../preview/forecast.js";
import { previewHeadline, previewLines } from "../preview/sentences.js";
import { groupBy } from "../support/collections.js";
import { plain, type Paint } from "../support/colours.js";
import { inert } from "../support/logger.js";
import { count, listOf, shorten, shortSha } from "../support/text.js";
import { headline, notable, overallReason, stepsLeftOutLines, type Outcome, type PackageOutcome } from "./outcome.js";

export interface Layout {
  paint?: Paint;
  /** The terminal's width, to which a change's line is cut. */
  columns?: number;
  /** How to see what is folded. Without it, nothing is. */
  unfold?: string;
  /** They follow the result. */
  warnings?: readonly string[];
}

const MAX_CHANGES = 20;
const MAX_IGNORED = 5;
const MAX_WARNINGS = 10;
/** With more packages than this, each gets one line. */
const MAX_PACKAGES = 5;
const STYLES = { major: "red", minor: "green", patch: "cyan", none: "dim" } as const;

const oneLine = (text: string): string => inert(text).replace(/\s*\n\s*/g, " ");

function changeLine(
  { bump, title, why, pullRequest, commits }: Change,
  { paint = plain, columns = Infinity }: Layout,
): string {
  const source = pullRequest ? referenceTo(pullRequest) : shortSha(commits[0] ?? "");
  // The title shows the type.
  const isPlain = /^(?:commit \w+|the title of .*) has type \w+$/.test(why);
  const reason = isPlain
    ? ""
    : `  ${why.startsWith("no label or message") ? "no label or type" : why.replace(/^(?:pull|merge) request \S+ is (?=labelled)/, "")}`;
  const room = Math.max(30, columns - `  major   (${source})${reason}`.length);
  const words = `${shorten(oneLine(title), room)}${source && ` (${source})`}`;
  return `  ${paint(STYLES[bump], bump.padEnd(5))}  ${bump === "none" ? paint("dim", words) : words}${paint("dim", inert(reason))}`;
}

function ignoredLine({ title, why, commits: [sha] }: Ignored): string {
  return oneLine(`  - ${title}${sha ? ` (${shortSha(sha)})` : ""}: ${why}`);
}

/** Highest first. A long list keeps those that matter most. */
function changeLines(changes: readonly Change[], layout: Layout): string[] {
  const { paint = plain, unfold } = layout;
  const byBump = groupBy(changes, ({ bump }) => bump);
  const ordered = BUMPS.toReversed().flatMap((bump) => byBump.get(bump) ?? []);
  const shown = unfold && ordered.length > MAX_CHANGES + 1 ? MAX_CHANGES : ordered.length;
  const rest = [...groupBy(ordered.slice(shown), ({ bump }) => bump)].map(
    ([bump, same]: [Bump, Change[]]) => `${same.length} ${bump}`,
  );
  const lines = ordered.slice(0, shown).map((change) => changeLine(change, layout));
  return rest.length > 0
    ? [...lines, paint("dim", `  … and ${ordered.length - shown} more: ${listOf(rest)}. ${unfold ?? ""}`)]
    : lines;
}

function firstOf<Item>(
  items: readonly Item[],
  most: number,
  render: (item: Item) => string,
  { paint = plain, unfold }: Layout,
): string[] {
  if (!unfold || items.length <= most + 1) return items.map(render);
  return [...items.slice(0, most).map(render), paint("dim", `  … and ${items.length - most} more. ${unfold}`)];
}

function painted({ decision, released }: PackageOutcome, text: string, { paint = plain }: Layout): string {
  return paint("bold", released || decision.pending ? paint("green", inert(text)) : inert(text));
}

function details({ decision: { changes, ignored, previousTag } }: PackageOutcome, layout: Layout): string[] {
  const { paint = plain } = layout;
  const heading = (text: string): string[] => ["", paint("bold", inert(text))];
  return [
    ...(changes.length > 0 ? heading(previousTag ? `Changes since ${previousTag}:` : "Changes:") : []),
    ...changeLines(changes, layout),
    ...(ignored.length > 0 ? heading("Ignored:") : []),
    ...firstOf(ignored, MAX_IGNORED, ignoredLine, layout),
  ];
}

function result(outcome: PackageOutcome, preview: PreviewOutcome | undefined, layout: Layout, prefix = ""): string[] {
  const rest = [
    outcome.decision.reason,
    ...(preview ? previewLines(preview) : []),
    ...(outcome.release ? [outcome.release.url] : []),
  ];
  return [
    painted(outcome, preview ? previewHeadline(preview) : prefix + headline(outcome), layout),
    ...rest.map(inert),
  ];
}

function packageReports(packages: readonly PackageOutcome[], layout: Layout): string[] {
  const { paint = plain, unfold } = layout;
  const nameOf = ({ decision }: PackageOutcome): string => `${decision.package.name}: `;
  if (!unfold || packages.length <= MAX_PACKAGES)
    return packages.map((each) =>
      [...result(each, undefined, layout, nameOf(each)), ...details(each, layout)].join("\n"),
    );
  const lines = packages.map(
    (each) =>
      `${painted(each, nameOf(each) + headline(each), layout)}${paint("dim", `  ${count(each.decision.changes.length, "change")}`)}`,
  );
  return [[...lines, paint("dim", unfold)].join("\n")];
}

/** The result, then any warnings, then the changes behind it. Safe for a terminal or a log. */
export function renderTextReport(outcome: Outcome, layout: Layout = {}): string {
  const { packages, preview } = outcome;
  const { paint = plain } = layout;
  const warnings = firstOf(
    layout.warnings ?? [],
    MAX_WARNINGS,
    (text) => `${paint("yellow", "Warning:")} ${inert(text)}`,
    layout,
  );
  const remarks = [stepsLeftOutLines(outcome).join("\n"), ...outcome.remarks].map(inert);
  const [only, another] = packages;
  const overall = (): string[] => {
    const [first = "", ...rest] = preview
      ? [previewHeadline(preview), overallReason(packages), ...previewLines(preview)]
      : [overallReason(packages)];
    return [paint("bold", inert(first)), ...rest.map(inert)];
  };
  const blocks = another
    ? [[...overall(), ...warnings].join("\n"), ...packageReports(notable(packages), layout)]
    : [(only ? [...result(only, preview, layout), ...warnings, ...details(only, layout)] : warnings).join("\n")];
  return [...blocks, ...remarks].filter(Boolean).join("\n\n");
}
