import type { Machine } from "../../release/step.js";
import { environmentForUsers } from "../../support/program.js";
import { decodeText, readIfThere } from "../../support/read-file.js";

export interface NpmPlace {
  /** The package's folder, and the top of its repository. */
  folder: string;
  root: string;
  env: NodeJS.ProcessEnv;
}

export interface NpmRegistry {
  /** Ends in a slash. */
  url: string;
  /** The Authorization header, if any credentials are known. */
  authorization: string | undefined;
  /** The user's npmrc as package managers are to get it. */
  npmrc: string;
}

/** actions/setup-node sets this where there is no token. */
const PLACEHOLDER = "XXXXX-XXXXX-XXXXX-XXXXX";

export function npmTokenIn(env: NodeJS.ProcessEnv): string | undefined {
  return [env.NODE_AUTH_TOKEN, env.NPM_TOKEN].find((token) => token && token !== PLACEHOLDER);
}

/** The token stands under both of its names, since an npmrc may ask for either. */
export function placeOf(folder: string, { checkout, env }: Machine): NpmPlace {
  const token = npmTokenIn(env);
  const { NODE_AUTH_TOKEN, ...others } = environmentForUsers(env);
  const tokens = token
    ? { NODE_AUTH_TOKEN: token, NPM_TOKEN: env.NPM_TOKEN || token }
    : NODE_AUTH_TOKEN && { NODE_AUTH_TOKEN: "" };
  return { folder, root: checkout.root, env: { ...others, ...tokens } };
}

/** `//host/path/`, under which an npmrc keeps the credentials for a registry. */
export const credentialsKey = (url: string): string => url.replace(/^https?:/, "");

export const scopeOf = (name: string): string | undefined => /^@[^/]+/.exec(name)?.[0];

export function textOf(file: string): string {
  return decodeText(readIfThere(file) ?? new Uint8Array());
}
