import { messageOf, ReleaseError } from "./errors.js";

export interface ProgramOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
  timeoutSeconds: number;
  /** Gets the output as it comes, in place of the result. */
  onLine?: (line: string, isStandardOutput: boolean) => void;
}

export interface ProgramResult {
  ok: boolean;
  exitCode: number | null;
  stdout: Buffer;
  stderr: string;
}

export const timedOut = (program: string, seconds: number): string => `\n${program} timed out after ${seconds} seconds`;

export function cannotStart(program: string, cause: unknown): ReleaseError {
  const isAbsent = (cause as NodeJS.ErrnoException).code === "ENOENT";
  const detail = isAbsent ? "it is not on the PATH" : (messageOf(cause).split(". ")[0] ?? "");
  const fix = `Install ${program} and put it on the PATH.`;
  return new ReleaseError("missing-program", `Cannot start ${program}: ${detail}.`, fix, { cause });
}

/** For hooks and package managers, which run the project's own scripts: without the action's inputs and the signing key. */
export function environmentForUsers(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !/^(?:INPUT_|RELEASE_SIGNING_)/.test(name)));
}
