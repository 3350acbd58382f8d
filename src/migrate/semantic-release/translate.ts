import { folderOf } from "../../config/extend.js";
import { fileLayer, findConfig } from "../../config/find-config.js";
import { merge, type Layer, type LoadedConfig } from "../../config/layers.js";
import { findModule, notFound, type Project } from "../../config/modules.js";
import { isMap } from "../../support/collections.js";
import { ConfigError } from "../../support/errors.js";
import { translateBranches } from "./branches.js";
import { translateMulti } from "./multi.js";
import { PluginOptions, toList } from "./options.js";
import { SEMANTIC_RELEASE } from "./places.js";
import { PLUGINS } from "./plugins.js";

const DEFAULT_PLUGINS = ["commit-analyzer", "release-notes-generator", "npm", "github"].map(
  (name) => `@semantic-release/${name}`,
);

/** Its own `extends`: each top-level key of a later config replaces the earlier one's. */
async function flatten(
  project: Project,
  layer: Layer,
  chain: readonly string[] = [],
): Promise<{ settings: Record<string, unknown>; sources: string[] }> {
  if (chain.includes(layer.source)) {
    const fix = 'Remove one of those "extends".';
    throw new ConfigError(`The configs extend each other in a cycle: ${[...chain, layer.source].join(" → ")}.`, fix);
  }
  if (!isMap(layer.value ?? {}))
    throw new ConfigError(`Please correct ${layer.source}:`, "  expected a map of settings.");
  const { extends: parents, ...own } = (layer.value ?? {}) as Record<string, unknown>;
  const result = { settings: {}, sources: [] as string[] };
  for (const name of toList(parents).map(String)) {
    const file = await findModule(project, name, folderOf(project, layer));
    if (!file) throw notFound(`extends in ${layer.source}`, name);
    const parent = await flatten(project, await fileLayer(project, file), [...chain, layer.source]);
    Object.assign(result.settings, parent.settings);
    result.sources.push(...parent.sources);
  }
  return { settings: { ...result.settings, ...own }, sources: [...result.sources, layer.source] };
}

function splitPlugin(entry: unknown): [name: unknown, options: unknown] {
  if (Array.isArray(entry)) return [entry[0], entry[1]];
  if (!isMap(entry)) return [entry, {}];
  const { path, ...options } = entry;
  return [path, options];
}

/** The exec plugin may be listed several times, and all of its commands run. */
function withEarlierHooks(earlier: unknown, { hooks, ...settings }: Record<string, unknown>): object {
  const known = isMap(earlier) && isMap(earlier.hooks) ? earlier.hooks : {};
  if (!isMap(hooks)) return settings;
  const joined = Object.entries(hooks).map(([name, own]) => [name, [...toList(known[name]), ...toList(own)]] as const);
  return { ...settings, hooks: Object.fromEntries(joined) };
}

/** Configs of semantic-release as one of ours. What they ask for and do not get is added to `unsupported`. */
async function translate(project: Project, given: readonly Layer[], unsupported: string[]): Promise<Layer[]> {
  const flat = [];
  for (const layer of given) flat.push(await flatten(project, layer));
  const settings: unknown = Object.assign({}, ...flat.map((each) => each.settings));
  const sources = flat.flatMap((each) => each.sources);
  const top = new PluginOptions("semantic-release", settings, unsupported);
  const branches = translateBranches(top.take("branches") ?? top.take("branch"), unsupported);
  const tagFormat = top.take("tagFormat");
  const ownFormat = typeof tagFormat === "string" ? tagFormat.replace(/<%= *(\w+) *%>/g, "{{$1}}") : tagFormat;
  let value: unknown = { branches, commit: false, tagFormat: ownFormat };
  // These only steer how semantic-release itself runs.
  for (const name of ["$schema", "repositoryUrl", "ci", "noCi", "debug"]) top.take(name);
  top.allow("dryRun", false);

  const listed = top.take("plugins");
  const hasManifest = (await findModule(project, "./package.json")) !== undefined;
  const plugins =
    listed === undefined ? DEFAULT_PLUGINS.filter((name) => hasManifest || !name.endsWith("/npm")) : toList(listed);
  for (const [name, given] of plugins.map(splitPlugin)) {
    const translator = typeof name === "string" ? PLUGINS.get(name) : undefined;
    if (!translator) {
      unsupported.push(typeof name === "string" ? `the plugin ${name}` : "a plugin that is written in the config");
      continue;
    }
    const options = new PluginOptions(String(name), given, unsupported, top);
    value = merge(value, withEarlierHooks(value, translator(options)));
    options.refuseTheRest();
  }
  top.refuseTheRest();
  const inherited = sources.slice(0, -1).map((source) => ({ source, value: {} }));
  return [...inherited, { source: `${sources.at(-1) ?? "the defaults"} (for semantic-release)`, value }];
}

/** A package's own config is laid over the one at the top, key by key, as multi-semantic-release does. */
export async function translateAll(
  project: Project,
  single: Layer | undefined,
  multi: Layer | undefined,
): Promise<Omit<LoadedConfig, "config">> {
  const unsupported: string[] = [];
  const flatMulti = multi && { ...multi, value: (await flatten(project, multi)).settings };
  const translated = flatMulti && translateMulti(flatMulti, unsupported);
  const rest = translated && Object.keys(translated.rest).length > 0 ? [{ ...flatMulti, value: translated.rest }] : [];
  const shared = single ? [single, ...rest] : rest;
  const layersFor = async (own: readonly Layer[]): Promise<Layer[]> => [
    ...(await translate(project, [...shared, ...own], unsupported)),
    ...(translated ? [translated.layer] : []),
  ];
  const layersIn = async (folder: string): Promise<Layer[] | undefined> => {
    const own = await findConfig(project, folder, SEMANTIC_RELEASE);
    return own && layersFor([own]);
  };
  return { layers: await layersFor([]), unsupported, layersIn };
}
