import { labelsRemark, type RunOptions } from "../commands/context/session.js";
import { openSession, runMode } from "../commands/run-command.js";
import { allNotes } from "../report/outcome.js";
import { inertJson, renderPlanJson } from "../report/plan-json.js";
import { renderTextReport } from "../report/text-report.js";
import { inert } from "../support/logger.js";
import type { CliCommand } from "./arguments.js";

export interface Result {
  /** For stdout, without the last line break. */
  text: string;
  failure?: Error;
}

export async function runCommand(command: CliCommand, json: boolean, options: RunOptions): Promise<Result> {
  if (command.mode === "config") {
    const { describeConfig } = await import("../config/describe-config.js");
    return { text: describeConfig(await openSession(options), json ? "json" : "yaml") };
  }
  if (command.mode === "changelog") {
    const { changelog } = await import("../commands/changelog.js");
    return { text: inert(await changelog(await openSession(options), command.name)) };
  }
  if (command.mode === "backtest") {
    const [{ backtest }, { renderBacktest }] = await Promise.all([
      import("../commands/backtest.js"),
      import("../report/backtest.js"),
    ]);
    const session = await openSession(options);
    const releases = await backtest(session);
    const remark = labelsRemark(session);
    if (remark) options.log.info(remark);
    return {
      text: json
        ? inertJson({ schema: 1, releases })
        : inert(renderBacktest(releases, session.packages[0]?.tagFormat ?? "")),
    };
  }
  const outcome = await runMode(command, options);
  const { packages, failure } = outcome;
  if (packages.length === 0) return { text: "", failure };
  if (json) return { text: renderPlanJson(outcome), failure };
  return {
    text: inert(command.mode === "notes" ? allNotes(packages) : renderTextReport(outcome)),
    failure,
  };
}
