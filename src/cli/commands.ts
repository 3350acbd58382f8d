import { openSession, runMode } from "../modes/run-mode.js";
import { labelsRemark, type Options } from "../modes/session.js";
import { allNotes } from "../render/outcome.js";
import { inertJson, renderPlanJson } from "../render/plan-json.js";
import { renderTextReport } from "../render/text-report.js";
import { inert } from "../support/logger.js";
import type { CliCommand } from "./arguments.js";

export interface Result {
  /** For stdout, without the last line break. */
  text: string;
  failure?: Error;
}

export async function runCommand(command: CliCommand, json: boolean, options: Options): Promise<Result> {
  if (command.mode === "config") {
    const { describeConfig } = await import("../config/describe-config.js");
    return { text: describeConfig(await openSession(options), json ? "json" : "yaml") };
  }
  if (command.mode === "changelog") {
    const { changelog } = await import("../modes/changelog.js");
    return { text: inert(await changelog(await openSession(options), command.name)) };
  }
  if (command.mode === "backtest") {
    const [{ backtest }, { renderBacktest }] = await Promise.all([
      import("../modes/backtest.js"),
      import("../render/backtest.js"),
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
