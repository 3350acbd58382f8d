import type { SigningKey } from "../../git/signing.js";
import { isGitLab } from "../../hosts/gitlab/platform.js";
import { UsageError } from "../../support/errors.js";

/** The usual name comes first. */
export function tokenVariables(env: NodeJS.ProcessEnv): [string, string] {
  return isGitLab(env) ? ["GITLAB_TOKEN", "GL_TOKEN"] : ["GITHUB_TOKEN", "GH_TOKEN"];
}

export function tokenIn(env: NodeJS.ProcessEnv): string | undefined {
  return tokenVariables(env)
    .map((name) => env[name]?.trim())
    .find(Boolean);
}

/** A passphrase with no key means that a secret went missing, and the tag would go out unsigned. */
export function signingKey(
  key: string | undefined,
  passphrase: string | undefined,
  env: NodeJS.ProcessEnv,
): SigningKey | undefined {
  if (key) return { key, passphrase: passphrase?.replace(/\r?\n$/, "") ?? "", env };
  if (passphrase)
    throw new UsageError("There is a signing passphrase but no signing key.", "Check that the key's secret exists.");
  return undefined;
}
