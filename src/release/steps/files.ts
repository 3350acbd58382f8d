import type { Config } from "../../config/schema.js";
import { changedNames, writeEdits, type FileEdit } from "../../files/file-editor.js";
import type { Checkout } from "../../git/checkout.js";
import type { PackageOutcomes } from "../../report/outcome.js";
import { ReleaseError } from "../../support/errors.js";
import { listOfFiles, shortSha } from "../../support/text.js";
import { USES_FILES } from "../state/version-state.js";
import { stepsBy, type Step, type StepResult, type Tools } from "../step.js";
import { prepareHook, verifyHook } from "./hooks.js";

const writesFiles = ({ versionFiles, changelog }: Config): boolean => versionFiles.length > 0 || changelog !== false;

/** The edits that the releases need. The parsers are loaded only where there are files to write. */
export async function findEdits(
  tools: Pick<Tools, "workspace" | "checkout" | "log">,
  releases: PackageOutcomes,
): Promise<FileEdit[]> {
  if (!releases.some(({ decision }) => writesFiles(decision.package.config))) return [];
  return (await import("../../files/release-files.js")).editReleaseFiles(tools, releases);
}

/** Writes the files between their two hooks, which run for `hooked`. */
export function buildSteps(
  edits: readonly FileEdit[],
  hooked: PackageOutcomes,
  keeps: "always" | "once-pushed",
): Step[] {
  const names = listOfFiles(changedNames(edits));
  const write: Step = {
    id: "files",
    phase: "prepare",
    describe: () => names && `write ${names}`,
    async run(): Promise<StepResult> {
      const undo = await writeEdits(edits);
      if (keeps === "always") return { remark: names && `Wrote ${names}.` };
      // Left in the work tree, an entry for a release that did not happen would go out with the next one.
      return { cleanUp: ({ hasPushed }) => (hasPushed ? Promise.resolve() : undo()) };
    },
  };
  return [...stepsBy([verifyHook], hooked), write, ...stepsBy([prepareHook], hooked)];
}

export function assertCheckedOut({ head }: Checkout, allowed: readonly (string | null)[], problem: string): void {
  if (!allowed.includes(head))
    throw new ReleaseError("wrong-checkout", problem, 'Give actions/checkout that commit as its "ref".');
}

/** What goes to a registry cannot be taken back, so it must be built from the very commit that is released. */
export function workTreeCheck(releases: PackageOutcomes, head: string): Step {
  return {
    id: "work-tree",
    phase: "tag",
    releases,
    dueIn: USES_FILES,
    check({ checkout }) {
      const problem = `The work tree is commit ${shortSha(checkout.head)}, but ${shortSha(head)} is to be published.`;
      assertCheckedOut(checkout, [head, releases[0]?.decision.sha ?? head], problem);
    },
  };
}
