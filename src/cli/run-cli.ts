import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { secretsIn, signingKey, tokenIn } from "../commands/context/credentials.js";
import { paintFor } from "../support/colours.js";
import { describeFailure, UsageError } from "../support/errors.js";
import { guardedLogger, inert } from "../support/logger.js";
import { parseArguments } from "./arguments.js";
import { renderResult, type CliResult } from "./render-result.js";

function print(text: CliResult["text"]): void {
  for (const piece of typeof text === "string" ? [text, "\n"] : text) process.stdout.write(piece);
}

/** `entry` is the address of the file that was started, two folders below package.json. */
function ownVersion(entry: string): string {
  const manifest = path.join(fileURLToPath(entry), "../../..", "package.json");
  return (JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string }).version;
}

/** Results go to stdout and all else to stderr. Returns the exit code. */
export async function runCli(args: string[], env: NodeJS.ProcessEnv, entry: string): Promise<number> {
  const { stdout, stderr } = process;
  // A reader such as `head` may close the pipe once it has enough.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const debug = args.includes("--debug") || env.RUNNER_DEBUG === "1";
  const paint = paintFor(stderr, env);
  const say = (message: string): void => void stderr.write(`${message}\n`);
  const sayWarning = (message: string): void => say(`${paint("yellow", "Warning:")} ${message}`);
  // A report has the warnings below its result, and one terminal must not show them twice.
  const isOneScreen = stdout.isTTY && stderr.isTTY;
  const warnings: string[] = [];
  const heldBack: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    if (isOneScreen) heldBack.push(message);
    else sayWarning(message);
  };
  const sayHeldBack = (): void => heldBack.splice(0).forEach(sayWarning);
  const log = guardedLogger({ debug: debug ? say : () => undefined, info: say, warn }, secretsIn(env));
  try {
    const invocation = parseArguments(args);
    if (invocation === "version" || "helpFor" in invocation) {
      const { USAGE, usageOf } = await import("./usage.js");
      if (invocation === "version") print(ownVersion(entry));
      else stdout.write(invocation.helpFor ? usageOf(invocation.helpFor) : USAGE);
      return 0;
    }
    const { command, json, all, options } = invocation;
    const signing = signingKey(env, env.RELEASE_SIGNING_KEY, env.RELEASE_SIGNING_PASSPHRASE);
    const layout = {
      paint: paintFor(stdout, env),
      columns: stdout.isTTY && !all ? stdout.columns || undefined : undefined,
      unfold: all ? undefined : "--all shows everything.",
      warnings,
    };
    const { text, failure, footnote, hasWarnings } = await renderResult(
      command,
      json,
      { ...options, env, log, token: tokenIn(env), signing },
      layout,
    );
    if (hasWarnings) heldBack.length = 0;
    if (text !== "") print(text);
    if (footnote) say(`${isOneScreen ? "\n" : ""}${paint("dim", footnote)}`);
    if (failure) throw failure;
    sayHeldBack();
    return 0;
  } catch (error) {
    sayHeldBack();
    say(`${paint("red", "Error:")} ${inert(log.redact(describeFailure(error, debug, "run it with --debug")))}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
