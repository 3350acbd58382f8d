import { basicCredentials } from "../support/logger.js";
import type { Checkout } from "./checkout.js";
import type { GitSetting } from "./git.js";

/** Whether the token is for the remote's address, and git would go there by the straight way too. */
export function isDirect(
  { remote, config }: Omit<Checkout, "files">,
  serverUrl: string,
  env: NodeJS.ProcessEnv,
): boolean {
  const hasDetour =
    Object.entries(env).some(([name, value]) => value && /^(?:https?|all)_proxy$/i.test(name)) ||
    [...config].some(
      ([key, value]) => key.endsWith(".proxy") || (key.endsWith(".insteadof") && remote?.url.startsWith(value)),
    );
  return remote?.url.startsWith(`${serverUrl}/`) === true && !hasDetour;
}

export function credentialSettings(serverUrl: string, token: string): GitSetting[] {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  const header = `AUTHORIZATION: basic ${basicCredentials(token)}`;
  // The empty value drops the header that actions/checkout left under this very key; GitHub refuses two.
  return [
    [key, ""],
    [key, header],
    [`credential.${new URL(serverUrl).origin}.helper`, ""],
  ];
}
