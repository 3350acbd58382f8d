import { execFile, type ExecFileException } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { cannotStart, timedOut, type ProgramOptions, type ProgramResult } from "../support/program.js";

// A run starts git many times, and with Node's own means that takes less time than through @actions/exec.

/** An SSH connection that git leaves open for later use holds on to its standard error. */
const LINGER_SECONDS = 2;

/** Windows would look in the checkout first, where anybody's pull request could put a git.exe. */
function gitProgram(): string {
  if (process.platform !== "win32") return "git";
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  const found = folders.map((folder) => path.join(folder, "git.exe")).find((file) => existsSync(file));
  if (!found) throw new Error("it is not on the PATH");
  return found;
}

interface Ending {
  error: ExecFileException | null;
  stdout: Buffer;
  stderr: Buffer;
}

function runToEnd(args: string[], { cwd, env, input, timeoutSeconds }: ProgramOptions): Promise<Ending> {
  const limits = { maxBuffer: Infinity, timeout: timeoutSeconds * 1000, killSignal: "SIGKILL" as const };
  return new Promise((resolve) => {
    const child = execFile(gitProgram(), args, { cwd, env, encoding: "buffer", ...limits }, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    );
    // If it exits before it has read its input, it reports why itself; the broken pipe adds nothing.
    child.stdin?.on("error", () => undefined).end(input);
    child.once("exit", () => {
      const timer = setTimeout(() => child.stderr?.destroy(), LINGER_SECONDS * 1000);
      child.once("close", () => clearTimeout(timer));
    });
  });
}

/** A failure or a time-out is a result, not an exception. */
export async function runGit(args: string[], options: ProgramOptions): Promise<ProgramResult> {
  const { error, stdout, stderr } = await runToEnd(args, options).catch((cause: unknown) => {
    throw cannotStart("git", cause);
  });
  if (error?.syscall) throw cannotStart("git", error);
  const exitCode = error ? (error.code as number | null) : 0;
  const said = stderr.toString() + (error?.killed ? timedOut("git", options.timeoutSeconds) : "");
  return { ok: !error, exitCode, stdout, stderr: said.trim() };
}
