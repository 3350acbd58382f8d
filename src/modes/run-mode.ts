import type { Outcome } from "../render/outcome.js";
import { notes } from "./notes.js";
import { plan } from "./plan.js";
import { release } from "./release.js";
import { configure, connect, labelsRemark, type Options, type Session } from "./session.js";

export type Command = { mode: "auto" | "plan" | "tag" | "release" } | { mode: "notes"; ref: string | undefined };

function dispatch(session: Session, command: Command): Promise<Outcome> {
  switch (command.mode) {
    case "plan":
      return plan(session);
    case "notes":
      return notes(session, command.ref);
    case "tag":
      return release(session, "tag");
    case "auto":
    case "release":
      return release(session, "release");
  }
}

/** The one way in, for the action and the CLI alike. */
export async function runMode(command: Command, options: Options): Promise<Outcome> {
  const session = await configure(await connect(options));
  const outcome = await dispatch(session, command);
  const remark = labelsRemark(session);
  if (remark) options.log.info(remark);
  for (const warning of outcome.packages.flatMap(({ decision }) => decision.warnings)) options.log.warn(warning);
  return outcome;
}
