import path from "node:path";
import { unique } from "../support/collections.js";
import { UsageError } from "../support/errors.js";
import { withParents } from "./extend.js";
import { fileLayer, findConfig, manifestLayer, type Places } from "./find-config.js";
import { combine, type Layer } from "./layers.js";
import type { Project } from "./modules.js";
import { parseYaml } from "./parse-data.js";
import type { Config } from "./schema.js";
import { SEMANTIC_RELEASE } from "./semantic-release/places.js";

export interface ConfigRequest extends Project {
  file?: string;
  inline?: string;
  /** From single inputs or flags; the strongest. */
  layers?: readonly Layer[];
  offline?: boolean;
}

export interface LoadedConfig {
  config: Config;
  /** Weakest first. */
  layers: Layer[];
  /** What another tool's config asks for that this one cannot do. */
  unsupported: string[];
}

const OURS: Places = {
  files: ["yml", "yaml", "json", "js", "mjs", "cjs"].map((ending) => `.github/release-action.${ending}`),
  key: "release-action",
};

type Base = Pick<LoadedConfig, "layers" | "unsupported">;

async function ours(request: ConfigRequest, layer: Layer): Promise<Base> {
  return { layers: await withParents(request, layer), unsupported: [] };
}

async function theirs(request: ConfigRequest, layer: Layer): Promise<Base> {
  return (await import("./semantic-release/translate.js")).translate(request, layer);
}

async function namedBase(request: ConfigRequest, name: string): Promise<Base> {
  const file = path.resolve(request.folder, name);
  const layer =
    path.basename(file) === "package.json"
      ? await manifestLayer(request, file, OURS.key)
      : (await request.files.read(file)) && (await fileLayer(request, file));
  if (layer) return (SEMANTIC_RELEASE.files.includes(path.basename(file)) ? theirs : ours)(request, layer);
  throw new UsageError(
    `There is no config at ${name} in ${request.folder}.`,
    "Correct config-file (--config), or leave it out to use .github/release-action.yml.",
  );
}

async function findBase(request: ConfigRequest): Promise<Base> {
  if (request.file !== undefined) return namedBase(request, request.file);
  for (const [places, read] of [
    [OURS, ours],
    [SEMANTIC_RELEASE, theirs],
  ] as const) {
    for (const folder of unique([request.folder, request.root])) {
      const layer = await findConfig(request, folder, places);
      // An empty file does not count: the shell makes one before "release-action config > FILE" has read anything.
      if (layer && (places !== OURS || (layer.value ?? null) !== null)) return read(request, layer);
    }
  }
  return { layers: [], unsupported: [] };
}

/** The config file with what it extends, the inline config laid over it, and single inputs over both. */
export async function loadConfig(request: ConfigRequest): Promise<LoadedConfig> {
  const base = await findBase(request);
  const source = "the config input";
  const inline =
    request.inline === undefined
      ? []
      : await withParents(request, { source, value: await parseYaml(request.inline, source) });
  const layers = [...base.layers, ...inline, ...(request.layers ?? [])];
  return { config: combine(layers), layers, unsupported: base.unsupported };
}
