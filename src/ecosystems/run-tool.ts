import type { Machine } from "../release/step.js";
import { failedWith, ReleaseError } from "../support/errors.js";
import { type ProgramResult, environmentForUsers } from "../support/program.js";
import { runProgram } from "../support/run-program.js";

/** A program with the arguments that always come first, such as python -m build. */
export type Command = readonly [string, ...string[]];

const TIMEOUT_SECONDS = 3 * 3600;
const MAX_OUTPUT = 4000;

export const asPythonModule = (name: string): Command[] => [
  ["python", "-m", name],
  ["python3", "-m", name],
];

export function runTool(
  machine: Machine,
  [program, ...args]: Command,
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<ProgramResult> {
  machine.log.debug([program, ...args].join(" "));
  const whole = Object.entries({ ...environmentForUsers(machine.env), ...env }).filter(
    ([, value]) => value !== undefined,
  );
  return runProgram(program, args, { cwd, env: Object.fromEntries(whole), timeoutSeconds: TIMEOUT_SECONDS });
}

export const outputOf = ({ stdout, stderr }: ProgramResult): string => `${stdout.toString()}\n${stderr}`.trim();

export const lastWordsOf = (result: ProgramResult): string => outputOf(result).slice(-MAX_OUTPUT);

/** The first of the commands that starts. It is asked outside the project, where a folder called "build" would answer. */
export async function findTool(
  machine: Machine,
  candidates: readonly Command[],
  question = "--version",
): Promise<Command | undefined> {
  for (const command of candidates) {
    const result = await runTool(machine, [...command, question], machine.checkout.gitFolder).catch(
      (error: unknown) => {
        if (!failedWith(error, "missing-program")) throw error;
      },
    );
    if (result?.ok) return command;
  }
  return undefined;
}

export function missingTool(name: string, purpose: string, how: string): ReleaseError {
  return new ReleaseError(
    "missing-program",
    `${name} is needed to ${purpose}, and does not start.`,
    `${how} Nothing was pushed.`,
  );
}

/** Runs a build, and returns what it printed on standard output. */
export async function runBuild(
  machine: Machine,
  subject: string,
  command: Command,
  cwd: string,
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  machine.log.info(`Building ${subject} with ${command[1] === "-m" ? (command[2] ?? "") : command[0]}.`);
  const result = await runTool(machine, command, cwd, env);
  machine.log.debug(lastWordsOf(result));
  if (result.ok) return result.stdout.toString();
  throw new ReleaseError(
    "build-failed",
    `Cannot build ${subject}: ${lastWordsOf(result)}`,
    "Mend that, then run this again.",
  );
}
