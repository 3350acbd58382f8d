import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { now } from "../support/clock.js";
import { UsageError } from "../support/errors.js";
import type { ProgramResult } from "../support/program.js";
import { runProgram } from "../support/run-program.js";
import type { Git } from "./git.js";

export interface SigningKey {
  key: string;
  passphrase: string;
  env: NodeJS.ProcessEnv;
}

export interface Signer {
  /** "Name <email>", if the key carries one. */
  identity: string | undefined;
  sign(payload: string): Promise<string>;
}

type RunSigner = (
  program: string,
  args: string[],
  extra?: { input?: string; env?: NodeJS.ProcessEnv },
) => Promise<ProgramResult>;

/** The path of gpg-agent's socket, inside the folder, must stay under about 100 bytes. */
const MAX_PARENT_LENGTH = 60;
const ASKPASS = 'require("node:fs").writeSync(1, process.env.RELEASE_ACTION_PASSPHRASE + "\\n"); process.exit(0);';

function outputOf({ ok, stdout, stderr }: ProgramResult): string {
  if (ok) return stdout.toString().replaceAll("\r\n", "\n");
  const fix = /passphrase/i.test(stderr)
    ? "Check signing-passphrase."
    : "Check that signing-key holds a whole private key that can sign.";
  throw new UsageError("bad-signing-key", `Cannot sign with the signing key: ${stderr}`, fix);
}

async function sshSigner({ key, passphrase }: SigningKey, folder: string, run: RunSigner): Promise<Signer> {
  await fs.writeFile(path.join(folder, "key"), key, { mode: 0o600 });
  await fs.writeFile(path.join(folder, "askpass.cjs"), ASKPASS);
  // ssh-keygen takes a passphrase only from a terminal or a program. Node.js is the one program that every runner has.
  const env = {
    SSH_ASKPASS: process.execPath,
    SSH_ASKPASS_REQUIRE: "force",
    SSH_AUTH_SOCK: "",
    NODE_OPTIONS: "--require ./askpass.cjs",
    RELEASE_ACTION_PASSPHRASE: passphrase,
  };
  const sign = async (input: string): Promise<string> =>
    outputOf(await run("ssh-keygen", ["-Y", "sign", "-n", "git", "-f", "key"], { input, env }));
  return { identity: undefined, sign };
}

async function gpgSigner({ key, passphrase }: SigningKey, folder: string, run: RunSigner): Promise<Signer> {
  const quiet = ["--homedir", ".", "--batch", "--no-tty", "--pinentry-mode", "loopback"];
  const gpg = async (args: string[], input?: string): Promise<string> =>
    outputOf(await run("gpg", [...quiet, ...args], { input }));
  await gpg(["--import"], key);
  const listing = await gpg(["--list-secret-keys", "--with-colons"]);
  return {
    identity: /^uid:[^r:]?:(?:[^:]*:){7}([^:<>\n]+ <[^:<>\n]+>):/m.exec(listing)?.[1],
    async sign(payload) {
      await fs.writeFile(path.join(folder, "payload"), payload);
      return gpg(["--passphrase-fd", "0", "--armor", "--output", "-", "--detach-sign", "payload"], `${passphrase}\n`);
    },
  };
}

/** Lends a signer. The key is on disk, in a private folder, only while `work` runs. */
export async function withSigner<Result>(given: SigningKey, use: (signer: Signer) => Promise<Result>): Promise<Result> {
  const signing = { ...given, key: `${given.key.replaceAll("\r\n", "\n").trim()}\n` };
  const isGpg = signing.key.includes("BEGIN PGP PRIVATE KEY BLOCK");
  if (!isGpg && !/BEGIN [A-Z ]*PRIVATE KEY-----/.test(signing.key)) {
    const fix = 'Pass the text of an SSH private key file, or the output of "gpg --armor --export-secret-keys ID".';
    throw new UsageError("bad-signing-key", "The signing key is not a private key.", fix);
  }
  const { RUNNER_TEMP: runnerTemp } = signing.env;
  const parent = runnerTemp && runnerTemp.length <= MAX_PARENT_LENGTH ? runnerTemp : os.tmpdir();
  const folder = await fs.mkdtemp(path.join(parent, "sign-"));
  const run: RunSigner = (program, args, { input, env } = {}) =>
    runProgram(program, args, { cwd: folder, env: { ...signing.env, LC_ALL: "C", ...env }, input, timeoutSeconds: 60 });
  try {
    return await use(await (isGpg ? gpgSigner : sshSigner)(signing, folder, run));
  } finally {
    try {
      if (isGpg) await run("gpgconf", ["--homedir", ".", "--kill", "all"]);
    } finally {
      await fs.rm(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}

export const BOT_IDENTITY = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** Who makes a tag or commit, and when: the preferred identity, else git's configured one, else GitHub's bot. */
export async function identityLine(git: Git, preferred?: string): Promise<string> {
  const time = `${Math.floor(now())} +0000`;
  if (preferred) return `${preferred} ${time}`;
  const configured = await git.with([["user.useConfigOnly", "true"]]).attempt(["var", "GIT_COMMITTER_IDENT"]);
  return configured.ok ? configured.stdout.toString().trim() : `${BOT_IDENTITY} ${time}`;
}
