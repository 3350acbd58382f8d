import path from "node:path";
import { unique } from "../support/collections.js";
import { UsageError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import { check } from "./check.js";
import { decodeConfig, parseJson, parseYaml } from "./parse-data.js";
import type { ProjectFiles } from "./project-files.js";
import { configSchema, type Config } from "./schema.js";

/** Settings from one place, not yet checked. */
export interface Layer {
  source: string;
  value: unknown;
}

export interface ConfigRequest {
  files: ProjectFiles;
  /** The working directory, and the top of its checkout. */
  folder: string;
  root: string;
  file?: string;
  inline?: string;
  /** From single inputs or flags; the strongest. */
  layers?: readonly Layer[];
  log: Logger;
}

const FILE_NAMES = ["yml", "yaml", "json", "js", "mjs", "cjs"].map((ending) => `.github/release-action.${ending}`);

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
}

/** Maps merge key by key; anything else replaces. A key with no value, as YAML allows, counts as not set. */
function merge(base: unknown, over: unknown): unknown {
  if (!isMap(over)) return over ?? base;
  const merged = new Map(Object.entries(isMap(base) ? base : {}));
  for (const [key, value] of Object.entries(over)) {
    if (value !== null && value !== undefined) merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

async function readLayer({ files, root }: ConfigRequest, file: string): Promise<Layer | undefined> {
  const bytes = await files.read(file);
  if (!bytes) return undefined;
  const source = path.relative(root, file).replaceAll(path.sep, "/");
  if (/\.[cm]?js$/i.test(file)) return { source, value: await files.run(file) };
  const value = await (/\.jsonc?$/i.test(file) ? parseJson : parseYaml)(decodeConfig(bytes, source), source);
  if (path.basename(file) !== "package.json") return { source, value };
  const own = isMap(value) ? value["release-action"] : undefined;
  return own === undefined ? undefined : { source: `the "release-action" key of ${source}`, value: own };
}

async function findLayer(request: ConfigRequest): Promise<Layer | undefined> {
  const { files, folder, root, file, log } = request;
  if (file !== undefined) {
    const layer = await readLayer(request, path.resolve(folder, file));
    if (layer) return layer;
    throw new UsageError(
      `There is no config at ${file} in ${folder}.`,
      "Correct config-file (--config), or leave it out to use .github/release-action.yml.",
    );
  }
  for (const place of unique([folder, root])) {
    const present: string[] = [];
    for (const name of FILE_NAMES) if (await files.read(path.join(place, name))) present.push(name);
    const [first, ...others] = present;
    if (others.length > 0) log.warn(`Using ${first ?? ""} and ignoring ${others.join(", ")}. Keep one config file.`);
    if (first) return readLayer(request, path.join(place, first));
    // Another tool's fault in package.json, or its size, is no reason to stop unless our settings are in there.
    const manifest = await files.read(path.join(place, "package.json"));
    if (!manifest || !Buffer.from(manifest.filter(Boolean)).includes('"release-action"')) continue;
    const layer = await readLayer(request, path.join(place, "package.json"));
    if (layer) return layer;
  }
  return undefined;
}

/** The config file, the inline config laid over it, and single inputs over both. */
export async function loadConfig(request: ConfigRequest): Promise<Config> {
  const found = await findLayer(request);
  const source = "the config input";
  const inline = request.inline === undefined ? [] : [{ source, value: await parseYaml(request.inline, source) }];
  let merged: unknown = {};
  let config = check(configSchema, merged, "the defaults");
  // Checked layer by layer, so that a fault is laid at the door of the place that has it.
  for (const layer of [...(found ? [found] : []), ...inline, ...(request.layers ?? [])]) {
    merged = merge(merged, layer.value);
    config = check(configSchema, merged, layer.source);
  }
  return config;
}
