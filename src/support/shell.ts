import type { ProgramOptions } from "./program.js";
import { runProgram } from "./run-program.js";

const TIMEOUT_HOURS = 3;

/** Git for Windows brings bash, so one command serves on every system. */
export const USUAL_SHELL = process.platform === "win32" ? "bash" : "sh";

/** Runs a command that the user wrote. If it fails, returns words that complete "The command …". */
export async function runShell(
  shell: string,
  args: string[],
  options: Omit<ProgramOptions, "timeoutSeconds">,
): Promise<{ failure?: string }> {
  const { ok, exitCode } = await runProgram(shell, args, { ...options, timeoutSeconds: TIMEOUT_HOURS * 3600 });
  if (ok) return {};
  if (exitCode === null) return { failure: `was stopped, or ran for more than ${TIMEOUT_HOURS} hours` };
  return { failure: `failed with exit code ${exitCode}` };
}
