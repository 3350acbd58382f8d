import type { BacktestResult } from "../plan/backtest.js";
import { count } from "../support/text.js";

export function renderBacktest(trials: readonly BacktestResult[], tagFormat: string): string {
  if (trials.length === 0) return `There are no releases to try: no tag has the form ${tagFormat}.`;
  const width = trials.reduce((widest, { tag }) => Math.max(widest, tag.length), "Published".length) + 2;
  const rows = trials.map(
    ({ tag, planned, matches, reason }) =>
      `${tag.padEnd(width)}${planned ?? "no release"}${matches ? "" : `  differs: ${reason}`}`,
  );
  const same = trials.filter(({ matches }) => matches).length;
  const total = `${same} of ${count(trials.length, "release")} would have had the same version.`;
  return [`${"Published".padEnd(width)}Planned`, ...rows, "", total].join("\n");
}
