import { execFileSync } from "node:child_process";
import path from "node:path";

const LEAKS = /^(?:GITHUB_|GH_|GIT_|GITLAB_|INPUT_|RUNNER_|ACTIONS_|CI$|CI_|EMAIL$|npm_|NODE_|(?:https?|all)_proxy$)/i;

/** This machine's environment, less all that would tie a test to it or to the CI run around it. */
export const cleanEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CONFIG_GLOBAL: path.join(import.meta.dirname, "gitconfig"),
};

export const DEVELOPER = { name: "Developer", email: "developer@example.com" };

export function git(cwd, args, { input = "", committer = DEVELOPER, env = {} } = {}) {
  const identity = {
    GIT_AUTHOR_NAME: DEVELOPER.name,
    GIT_AUTHOR_EMAIL: DEVELOPER.email,
    GIT_COMMITTER_NAME: committer.name,
    GIT_COMMITTER_EMAIL: committer.email,
  };
  const options = { cwd, input, env: { ...cleanEnv, ...identity, ...env }, stdio: "pipe", maxBuffer: 1 << 28 };
  return execFileSync("git", args, options).toString().trim();
}

export function lines(text) {
  return text.split("\n").filter(Boolean);
}
