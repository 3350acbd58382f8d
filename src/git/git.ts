import { ReleaseError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import type { ProgramResult } from "../support/program.js";
import { runGit } from "./git-process.js";

export type GitSetting = readonly [key: string, value: string];

export interface GitOptions {
  /** Lines for standard input, which has no length limit and where nothing is read as a path. */
  input?: readonly string[] | string | Uint8Array;
  /** Lets git download file contents that a partial clone lacks. */
  fetchContents?: boolean;
  /** In place of the checkout's own index. */
  indexFile?: string;
}

const TIMEOUT_SECONDS = 600;

const SETTINGS: GitSetting[] = [
  // No such folder exists on any system, so no hook runs.
  ["core.hooksPath", "/dev/null/hooks"],
  ["core.fsmonitor", "false"],
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", "60"],
  ["i18n.logOutputEncoding", "UTF-8"],
  ["log.showSignature", "false"],
  ["advice.objectNameWarning", "false"],
];

/** Runs git in one repository, never prompting and never hanging. */
export class Git {
  constructor(
    readonly cwd: string,
    readonly env: NodeJS.ProcessEnv,
    private readonly log: Logger,
    private readonly settings: readonly GitSetting[] = SETTINGS,
  ) {}

  /** Settings travel in the environment, so that a token is in no argument list and no file. */
  with(settings: readonly GitSetting[], cwd = this.cwd): Git {
    return new Git(cwd, this.env, this.log, [...this.settings, ...settings]);
  }

  withEnv(env: NodeJS.ProcessEnv): Git {
    return new Git(this.cwd, { ...this.env, ...env }, this.log, this.settings);
  }

  async attempt(args: string[], { input = "", fetchContents, indexFile }: GitOptions = {}): Promise<ProgramResult> {
    this.log.debug(`git ${args.join(" ")}`);
    const inherited = Number(this.env.GIT_CONFIG_COUNT) || 0;
    const env: NodeJS.ProcessEnv = {
      ...this.env,
      ...(indexFile && { GIT_INDEX_FILE: indexFile }),
      LC_ALL: "C",
      // Into a pipe, git would write each commit by itself.
      GIT_FLUSH: "0",
      GIT_TERMINAL_PROMPT: "0",
      GIT_ASKPASS: "",
      GCM_INTERACTIVE: "never",
      GIT_OPTIONAL_LOCKS: "0",
      GIT_NO_REPLACE_OBJECTS: "1",
      GIT_NO_LAZY_FETCH: fetchContents ? "0" : "1",
      GIT_CONFIG_COUNT: String(inherited + this.settings.length),
    };
    for (const [index, [key, value]] of this.settings.entries()) {
      env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
      env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
    }
    const text =
      typeof input === "string" || input instanceof Uint8Array ? input : input.map((line) => `${line}\n`).join("");
    return runGit(args, { cwd: this.cwd, env, input: text, timeoutSeconds: TIMEOUT_SECONDS });
  }

  async bytes(args: string[], options?: GitOptions): Promise<Buffer> {
    const result = await this.attempt(args, options);
    if (result.ok) return result.stdout;
    const fix = "Check that the checkout is intact and that git is version 2.31 or newer.";
    throw new ReleaseError("git-failed", `git ${args[0] ?? ""} failed: ${result.stderr}`, fix);
  }

  async run(args: string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString();
  }

  async lines(args: string[], options?: GitOptions): Promise<string[]> {
    return (await this.run(args, options)).split("\n").filter((line) => line !== "");
  }
}
