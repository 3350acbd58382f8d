import { secretsIn, signingKey, tokenIn } from "../commands/context/credentials.js";
import { describeFailure, UsageError } from "../support/errors.js";
import { guardedLogger } from "../support/logger.js";
import { parseArguments } from "./arguments.js";
import { renderResult } from "./render-result.js";
import { USAGE } from "./usage.js";

/** In pieces that end with a line, since one write would copy all of a text of many megabytes. */
function print(text: string): void {
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start + 65_536) + 1 || text.length;
    process.stdout.write(text.slice(start, end));
    start = end;
  }
  process.stdout.write("\n");
}

/** Results go to stdout and all else to stderr. Returns the exit code. */
export async function runCli(args: string[], env: NodeJS.ProcessEnv): Promise<number> {
  // A reader such as `head` may close the pipe once it has enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  const debug = args.includes("--debug") || env.RUNNER_DEBUG === "1";
  const say = (message: string): void => void process.stderr.write(`${message}\n`);
  const warn = (message: string): void => say(`Warning: ${message}`);
  const log = guardedLogger({ debug: debug ? say : () => undefined, info: say, warn }, secretsIn(env));
  try {
    const invocation = parseArguments(args);
    if (invocation === "help") {
      process.stdout.write(USAGE);
      return 0;
    }
    const { command, json, options } = invocation;
    const signing = signingKey(env, env.RELEASE_SIGNING_KEY, env.RELEASE_SIGNING_PASSPHRASE);
    const { text, failure } = await renderResult(command, json, { ...options, env, log, token: tokenIn(env), signing });
    if (text !== "") print(text);
    if (failure) throw failure;
    return 0;
  } catch (error) {
    log.info(`Error: ${describeFailure(error, debug, "run it with --debug")}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
