import fs from "node:fs/promises";
import path from "node:path";
import type { Config } from "../../config/schema.js";
import type { Outcome, PackageOutcome } from "../../report/outcome.js";
import { renderPlanJson } from "../../report/plan-json.js";
import type { NonEmpty } from "../../support/collections.js";
import { messageOf, problemOf, ReleaseError } from "../../support/errors.js";
import { redact } from "../../support/logger.js";
import { environmentForUsers } from "../../support/program.js";
import { runShell, USUAL_SHELL } from "../../support/shell.js";
import { tempPrefix } from "../../support/temp-folder.js";
import { listOf } from "../../support/text.js";
import type { Workspace } from "../../workspace/packages.js";
import { AWAITS_SHIPPING, USES_FILES } from "../state/version-state.js";
import type { Run, Step, StepMaker } from "../step.js";

type HookName = keyof Config["hooks"];

const BEFORE_THE_PUSH = "Nothing was pushed. Mend it, then run this again.";
const AFTER_THE_PUSH = "Mend it, then re-run this job, which runs the hook again.";
const FIXES: Record<HookName, string> = {
  verify: BEFORE_THE_PUSH,
  prepare: BEFORE_THE_PUSH,
  publish: `${AFTER_THE_PUSH} Or push the fix, which releases these changes under the next number.`,
  success: AFTER_THE_PUSH,
  fail: AFTER_THE_PUSH,
};

/** The variables are the only way in for what commits, pull requests and branches say. */
async function variablesFor(
  folder: string,
  outcome: Outcome,
  each: PackageOutcome | undefined,
): Promise<Record<string, string>> {
  const [notes, plan] = [path.join(folder, "notes.md"), path.join(folder, "plan.json")];
  await fs.writeFile(notes, each?.notes.full ?? "");
  // A draft's address changes when it is published, so one that this run began is not told.
  const packages = outcome.packages.map((own) =>
    own.release?.draft && own.decision.tag === each?.decision.tag ? { ...own, release: each.release } : own,
  );
  await fs.writeFile(plan, packages.length > 0 ? renderPlanJson({ ...outcome, packages }) : "");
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

function titleOf(name: HookName, each: PackageOutcome | undefined, { packages }: Workspace): string {
  return `${name} hook${each && packages.length > 1 ? ` of ${each.decision.package.name}` : ""}`;
}

/** Runs a hook in the package's folder, or without a package in the working directory. */
async function runHook(
  { workspace, checkout, env: given, log, outcomeSoFar }: Run,
  name: HookName,
  each: PackageOutcome | undefined,
  extra = {},
): Promise<void> {
  const { config, folder } = each?.decision.package ?? { config: workspace.config, folder: checkout.folder };
  if (config.hooks[name].length === 0) return;
  const title = titleOf(name, each, workspace);
  const addresses = config.announce.webhooks.map(({ url }) => given[url]?.trim());
  const onLine = (line: string): void => log.relay(redact(line, addresses));
  const scratch = await fs.mkdtemp(tempPrefix(given, "release-action-hook-"));
  try {
    const env = { ...environmentForUsers(given), ...(await variablesFor(scratch, outcomeSoFar(), each)), ...extra };
    for (const command of config.hooks[name]) {
      log.info(`Running the ${title}: ${command}`);
      const { failure } = await runShell(USUAL_SHELL, ["-e", "-c", command], { cwd: folder, env, onLine });
      if (failure) throw new ReleaseError("hook-failed", `The ${title} ${failure}: ${command}`, FIXES[name]);
    }
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}

/** One step runs the hook for all of the releases that it is given. */
function hook(name: HookName, traits: Pick<Step, "phase"> & Partial<Step>): StepMaker {
  const make = (releases: NonEmpty<PackageOutcome>): Step => ({
    id: `${name}-hook:${releases[0].decision.tag}`,
    releases,
    describe: ({ due, workspace }) => `run ${listOf(due.map((each) => `the ${titleOf(name, each, workspace)}`))}`,
    async run(run) {
      for (const each of run.due) await runHook(run, name, each);
    },
    ...traits,
  });
  return { isWanted: ({ hooks }) => hooks[name].length > 0, make: (releases) => [make(releases)] };
}

export const verifyHook = hook("verify", { phase: "prepare", dueIn: USES_FILES });
export const prepareHook = hook("prepare", { phase: "prepare", dueIn: USES_FILES, builds: true });
export const publishHook = hook("publish", { phase: "ship", dueIn: AWAITS_SHIPPING });
const ONCE_PUBLIC = { phase: "after", dueIn: ["announcing"] } as const;
export const successHook = hook("success", { ...ONCE_PUBLIC, recordedAs: "success", isRequired: true });

/** A failure of this hook must not hide the one that it was called for. */
export function failHookStep({ packages }: Outcome, error: unknown): Step {
  return {
    id: "fail-hook",
    phase: "after",
    releases: packages.filter(({ decision }) => decision.pending),
    async run(run) {
      const variables = { RELEASE_ERROR: run.log.redact(messageOf(error)).slice(0, 10_000) };
      for (const each of run.due.length > 0 ? run.due : [undefined])
        await runHook(run, "fail", each, variables).catch((own: unknown) => run.log.warn(problemOf(own)));
    },
  };
}
