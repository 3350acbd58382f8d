import { DoubtError, explain } from "../doubts/doubt.js";
import { cell, code, cutToFit, inline, lineStart, table, TOO_LONG, warningBlock } from "../notes/markdown.js";
import { previewMarker } from "../release/state/markers.js";
import { allNotes, type PackageOutcomes } from "../report/outcome.js";
import { unique } from "../support/collections.js";
import { problemOf } from "../support/errors.js";
import type { Forecast, PreviewOutcome } from "./forecast.js";
import {
  versionStep,
  METHOD_NAMES,
  releasedBy,
  FAILS,
  result,
  shares,
  methodsDiffer,
  onlyProposes,
} from "./sentences.js";
import { advice } from "./suggestions.js";

const MAX_COMMENT = 65_536;
const MAX_WARNINGS = 5;

function reasons({ failure, decisions }: Forecast, waiting: string): string[] {
  if (failure instanceof DoubtError) return [problemOf(failure), ...explain(failure.doubts, lineStart)];
  if (failure || decisions.length === 1)
    return [lineStart(`${failure?.message ?? decisions[0]?.reason ?? ""} ${waiting}`)];
  const rows = decisions
    .filter(({ pending }) => pending)
    .map((decision) => [cell(decision.package.name), cell(versionStep(decision)), cell(decision.reason)]);
  const none = "No package has a change that asks for a release.";
  return [
    rows.length > 0 ? table(["Package", "Version", "Why"], rows) : none,
    ...(waiting ? [lineStart(waiting)] : []),
  ];
}

/** What is read at a glance, in the comment and in the job summary alike. */
export function previewBlocks(preview: PreviewOutcome): string[] {
  const { chosen, forecasts, suggestions, problems } = preview;
  const warnings = unique([...problems, ...chosen.decisions.flatMap((decision) => decision.warnings)]);
  const more = warnings.length - MAX_WARNINGS;
  const rows = forecasts.map((forecast) => [
    METHOD_NAMES[forecast.method],
    cell(releasedBy(forecast, true) ?? FAILS),
    cell(forecast.failure ? problemOf(forecast.failure) : (forecast.verdict?.why ?? "")),
  ]);
  const way = advice(suggestions, code);
  return [
    `### Merging ${inline(result(chosen))}`,
    ...reasons(chosen, shares(preview)),
    ...(methodsDiffer(preview)
      ? [table(["Merge method", onlyProposes(chosen) ? "Proposes" : "Releases", "Why"], rows)]
      : []),
    ...warningBlock(more > 0 ? [...warnings.slice(0, MAX_WARNINGS), `The log has ${more} more.`] : warnings),
    ...(way && !chosen.failure ? [`**To change it,** ${way}.`] : []),
  ];
}

export function renderPreviewComment(preview: PreviewOutcome, all: PackageOutcomes, key: string): string {
  const top = cutToFit([previewMarker(key), ...previewBlocks(preview)].join("\n\n"), MAX_COMMENT / 2, "…");
  const notes = allNotes(all, "notes");
  if (notes === "") return top;
  const [open, close] = ["\n\n<details><summary>Release notes</summary>\n\n", "\n\n</details>"];
  const room = MAX_COMMENT - top.length - open.length - close.length;
  return `${top}${open}${cutToFit(notes, room, TOO_LONG)}${close}`;
}
