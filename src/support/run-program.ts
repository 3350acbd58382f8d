import { AsyncLocalStorage } from "node:async_hooks";
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { createInterface } from "node:readline";
import { exec } from "@actions/exec";
import { cannotStart, timedOut, type ProgramOptions, type ProgramResult } from "./program.js";

// @actions/exec does not hand out the process that it starts, and a time-out must be able to end it.
const adopting = new AsyncLocalStorage<(child: ChildProcess) => void>();
subscribe("child_process", (message) => adopting.getStore()?.((message as { process: ChildProcess }).process));

/** Runs a program without a shell and with its input closed. A failure or a time-out is a result, not an exception. */
export async function runProgram(program: string, args: string[], options: ProgramOptions): Promise<ProgramResult> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const { onLine } = options;
  let timer: NodeJS.Timeout | undefined;
  const adopt = (child: ChildProcess): void => {
    // A program that exits before it has read its input reports why itself; the broken pipe adds nothing.
    child.once("spawn", () => {
      child.stdin?.on("error", () => undefined);
      for (const input of [child.stdout, child.stderr])
        if (input && onLine) createInterface({ input }).on("line", (line) => onLine(line, input === child.stdout));
    });
    timer = setTimeout(() => {
      stderr.push(Buffer.from(timedOut(program, options.timeoutSeconds)));
      child.kill("SIGKILL");
      // Its own children may keep the pipes open.
      child.stdout?.destroy();
      child.stderr?.destroy();
    }, options.timeoutSeconds * 1000);
  };
  try {
    const exitCode: number | null = await adopting.run(adopt, () =>
      exec(`"${program}"`, args, {
        cwd: options.cwd,
        env: options.env as Record<string, string>,
        input: Buffer.from(options.input ?? ""),
        silent: true,
        ignoreReturnCode: true,
        listeners: onLine ? {} : { stdout: (data) => stdout.push(data), stderr: (data) => stderr.push(data) },
      }),
    );
    const said = Buffer.concat(stderr).toString().trim();
    return { ok: exitCode === 0, exitCode, stdout: Buffer.concat(stdout), stderr: said };
  } catch (cause) {
    throw cannotStart(program, cause);
  } finally {
    clearTimeout(timer);
  }
}
