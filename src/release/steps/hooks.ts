import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { environmentForUsers, ownPackage, type Session } from "../../commands/context/session.js";
import type { Config } from "../../config/schema.js";
import type { Outcome, PackageOutcome } from "../../report/outcome.js";
import { renderPlanJson } from "../../report/plan-json.js";
import { messageOf, problemOf, ReleaseError } from "../../support/errors.js";
import { redact } from "../../support/logger.js";
import { runProgram } from "../../support/run-program.js";

type HookName = keyof Config["hooks"];

const TIMEOUT_SECONDS = 3 * 3600;
const BEFORE_THE_PUSH = "Nothing was pushed. Mend it, then run this again.";
const AFTER_THE_PUSH = "Mend it, then re-run this job, which runs the hook again.";

/** The variables are the only way in for what commits, pull requests and branches say. */
async function variablesFor(
  folder: string,
  outcome: Outcome | undefined,
  each: PackageOutcome | undefined,
): Promise<Record<string, string>> {
  const [notes, plan] = [path.join(folder, "notes.md"), path.join(folder, "plan.json")];
  await fs.writeFile(notes, each?.notes.full ?? "");
  await fs.writeFile(plan, outcome ? [renderPlanJson(outcome), "\n"] : "");
  const { version = "", tag = "", channel, previousVersion, package: own } = each?.decision ?? {};
  return {
    RELEASE_VERSION: version,
    RELEASE_TAG: tag,
    RELEASE_CHANNEL: channel ?? "",
    RELEASE_PACKAGE: own?.name ?? "",
    RELEASE_PREVIOUS_VERSION: previousVersion ?? "",
    RELEASE_NOTES_FILE: notes,
    RELEASE_PLAN_FILE: plan,
  };
}

async function runHook(
  session: Session,
  name: HookName,
  outcome: Outcome | undefined,
  each: PackageOutcome | undefined,
  extra = {},
): Promise<void> {
  const { config, folder } = each
    ? ownPackage(session, each.decision)
    : { config: session.config, folder: session.checkout.folder };
  if (config.hooks[name].length === 0) return;
  const { log, options } = session;
  const addresses = config.announce.webhooks.map(({ url }) => options.env[url]?.trim());
  const scratch = await fs.mkdtemp(path.join(options.env.RUNNER_TEMP || os.tmpdir(), "release-action-hook-"));
  try {
    const env = { ...environmentForUsers(session), ...(await variablesFor(scratch, outcome, each)), ...extra };
    for (const command of config.hooks[name]) {
      const title = `${name} hook${each && session.packages.length > 1 ? ` of ${each.decision.package.name}` : ""}`;
      log.info(`Running the ${title}: ${command}`);
      // Git for Windows brings bash, so one command serves on every system.
      const shell = process.platform === "win32" ? "bash" : "sh";
      const { ok, exitCode } = await runProgram(shell, ["-e", "-c", command], {
        cwd: folder,
        env,
        timeoutSeconds: TIMEOUT_SECONDS,
        onLine: (line) => log.relay(redact(line, addresses)),
      });
      const how = exitCode === null ? "was stopped, or ran for more than 3 hours" : `failed with exit code ${exitCode}`;
      if (!ok)
        throw new ReleaseError(
          `The ${title} ${how}: ${command}`,
          name === "verify" || name === "prepare" ? BEFORE_THE_PUSH : AFTER_THE_PUSH,
        );
    }
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}

/** Runs a hook for each of the packages, in its folder. */
export async function runHooks(
  session: Session,
  name: HookName,
  outcome: Outcome,
  packages: readonly PackageOutcome[],
): Promise<void> {
  for (const each of packages) await runHook(session, name, outcome, each);
}

/** A failure of this hook must not hide the one that it was called for. */
export async function runFailHooks(session: Session, outcome: Outcome | undefined, error: unknown): Promise<void> {
  const pending = outcome?.packages.filter(({ decision }) => decision.pending) ?? [];
  for (const each of pending.length > 0 ? pending : [undefined]) {
    const variables = { RELEASE_ERROR: session.log.redact(messageOf(error)).slice(0, 10_000) };
    await runHook(session, "fail", outcome, each, variables).catch((own: unknown) => session.log.warn(problemOf(own)));
  }
}
