import path from "node:path";
import * as v from "valibot";
import { isMap } from "../support/collections.js";
import { ConfigError } from "../support/errors.js";
import { relativeName } from "../support/paths.js";
import { prefixed, presetNamed } from "./branches.js";
import { check } from "./check.js";
import { fileLayer } from "./find-config.js";
import type { Layer } from "./layers.js";
import { findModule, notFound, type Project } from "./modules.js";
import { extendsSchema } from "./schema.js";

const MAX_DEPTH = 20;

const isAddress = (name: string | undefined): name is string => /^https?:\/\//i.test(name ?? "");

export function folderOf(project: Project, { origin }: Layer): string {
  return origin && !isAddress(origin) ? path.dirname(origin) : project.folder;
}

async function layerNamed(project: Project & { offline?: boolean }, name: string, parent: Layer): Promise<Layer> {
  if (name.startsWith("preset:")) return { source: name, value: presetNamed(name) };
  const url = isAddress(parent.origin) && name.startsWith(".") ? new URL(name, parent.origin).href : name;
  if (isAddress(url)) {
    if (!url.startsWith("https://")) {
      const fix = "Anyone on the way could change it, so use https.";
      throw new ConfigError(`extends: ${url} is not an https address.`, fix);
    }
    if (project.offline)
      throw new ConfigError(`extends: ${url} cannot be fetched with --offline.`, "Leave --offline out.");
    return { source: url, origin: url, value: await (await import("./download.js")).download(url) };
  }
  const file = await findModule(project, name, folderOf(project, parent));
  if (!file && /^(?:gitflow|prefixed)$/.test(name))
    throw new ConfigError(`extends: cannot find "${name}".`, `Did you mean "preset:${name}"?`);
  if (!file) throw notFound(`extends in ${parent.source}`, name);
  return fileLayer(project, file);
}

/** A shared config may name modules and templates that lie beside it, so those are found before layers are merged. */
async function anchor(project: Project, layer: Layer, map: Record<string, unknown>): Promise<Record<string, unknown>> {
  const found = async (name: unknown): Promise<unknown> => {
    if (Array.isArray(name)) return Promise.all(name.map(found));
    const file =
      typeof name === "string" && /[./]/.test(name) && (await findModule(project, name, folderOf(project, layer)));
    return file ? `./${relativeName(project.folder, file)}` : name;
  };
  const anchored = { ...map };
  for (const [group, key] of [
    ["commits", "rules"],
    ["commits", "convention"],
    ["notes", "template"],
  ] as const) {
    const settings = anchored[group];
    if (isMap(settings) && key in settings) anchored[group] = { ...settings, [key]: await found(settings[key]) };
  }
  return anchored;
}

/** The layers that a layer builds on, weakest first, followed by itself. */
export async function withParents(
  project: Project & { offline?: boolean },
  layer: Layer,
  children: readonly Layer[] = [],
): Promise<Layer[]> {
  if (!isMap(layer.value)) return [layer];
  const chain = [...children, layer];
  if (children.length > MAX_DEPTH || children.some(({ origin }) => origin !== undefined && origin === layer.origin)) {
    const problem = `The configs extend each other in a cycle: ${chain.map(({ source }) => source).join(" → ")}.`;
    throw new ConfigError(problem, 'Remove one of those "extends".');
  }
  const { extends: named, ...own } = layer.value;
  const parents: Layer[] = [];
  for (const entry of check(v.object({ extends: extendsSchema }), { extends: named ?? [] }, layer.source).extends) {
    const parent =
      typeof entry === "string"
        ? await layerNamed(project, entry, layer)
        : { source: "preset:prefixed", value: prefixed(entry) };
    parents.push(...(await withParents(project, parent, chain)));
  }
  return [...parents, { ...layer, value: await anchor(project, layer, own) }];
}
