import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parse as parseIni } from "ini";
import { parse as parseYaml } from "yaml";
import { foldersUp } from "../../support/paths.js";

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
  /** From NPM_TOKEN or NODE_AUTH_TOKEN. */
  token: string | undefined;
}

const DEFAULT_REGISTRY = "https://registry.npmjs.org/";
/** actions/setup-node sets this where there is no token. */
const PLACEHOLDER = "XXXXX-XXXXX-XXXXX-XXXXX";

function tokenIn(env: NodeJS.ProcessEnv): string | undefined {
  return [env.NODE_AUTH_TOKEN, env.NPM_TOKEN].find((token) => token && token !== PLACEHOLDER);
}

function readSettings(file: string, parse: (text: string) => unknown, env: NodeJS.ProcessEnv): Record<string, unknown> {
  if (!fs.existsSync(file)) return {};
  const fill = (_whole: string, name: string, fallback = ""): string => env[name] || fallback;
  const text = fs.readFileSync(file, "utf8").replace(/\$\{(\w+)(?:\?|:?-([^}]*))?\}/g, fill);
  return Object(parse(text)) as Record<string, unknown>;
}

/** Yarn's settings under npm's names. */
function yarnSettings(file: string, env: NodeJS.ProcessEnv, scope: string | undefined): Record<string, unknown> {
  const all = readSettings(file, parseYaml, env);
  const scopes = Object(all.npmScopes) as Record<string, unknown>;
  const scoped = Object(scopes[scope?.slice(1) ?? ""]) as Record<string, unknown>;
  const { npmPublishRegistry, npmRegistryServer, npmAuthToken } = { ...all, ...scoped };
  return { registry: npmPublishRegistry ?? npmRegistryServer, yarnToken: npmAuthToken };
}

/** The registry that a package is published to, and the credentials for it, found where package managers look. */
export function registryFor(name: string, publishConfig: Record<string, unknown>, place: NpmPlace): NpmRegistry {
  const token = tokenIn(place.env);
  const env = { ...place.env, NODE_AUTH_TOKEN: token, NPM_TOKEN: place.env.NPM_TOKEN ?? token } as NodeJS.ProcessEnv;
  const scope = /^@[^/]+/.exec(name)?.[0];
  const fromEnv = Object.fromEntries(
    Object.entries(env).flatMap(([key, value]) =>
      /^npm_config_/i.test(key) ? [[key.slice(11).replace(/^[A-Z]+$/, (word) => word.toLowerCase()), value]] : [],
    ),
  ) as Record<string, unknown>;
  const userFile =
    typeof fromEnv.userconfig === "string" ? fromEnv.userconfig : path.join(env.HOME ?? os.homedir(), ".npmrc");
  const ofProject = foldersUp(place.folder, place.root).flatMap((folder) => [
    readSettings(path.join(folder, ".npmrc"), parseIni, env),
    yarnSettings(path.join(folder, ".yarnrc.yml"), env, scope),
  ]);
  const layers = [publishConfig, fromEnv, ...ofProject, readSettings(userFile, parseIni, env)];
  const setting = (key: string): string | undefined =>
    layers.map((layer) => layer[key]).find((value): value is string => typeof value === "string" && value !== "");
  const url = ((scope && setting(`${scope}:registry`)) ?? setting("registry") ?? DEFAULT_REGISTRY).replace(/\/?$/, "/");

  // Credentials may be given for the registry's path or for any above it.
  const parts = url
    .replace(/^https?:\/\//, "")
    .split("/")
    .slice(0, -1);
  const prefixes = parts.map((_part, index) => `//${parts.slice(0, parts.length - index).join("/")}/`);
  const credential = (key: string): string | undefined =>
    prefixes.map((prefix) => setting(`${prefix}:${key}`)).find(Boolean);
  const [user, password] = [credential("username"), credential("_password")];
  const basic =
    credential("_auth") ??
    (user && password && Buffer.from(`${user}:${Buffer.from(password, "base64").toString()}`).toString("base64"));
  const bearer =
    credential("_authToken") ?? (basic ? undefined : (setting("yarnToken") ?? env.YARN_NPM_AUTH_TOKEN ?? token));
  return { url, token, authorization: bearer ? `Bearer ${bearer}` : basic && `Basic ${basic}` };
}
