import path from "node:path";
import { type ConfigPlaces, manifestLayer, fileLayer } from "../../config/find-config.js";
import type { Layer } from "../../config/layers.js";
import { type Project, displayName, skimText } from "../../config/modules.js";
import { isMap } from "../../support/collections.js";
import { listOf } from "../../support/text.js";

const ENDINGS = ["", ".json", ".yaml", ".yml", ".js", ".ts", ".cjs", ".mjs"];

export const SEMANTIC_RELEASE: ConfigPlaces = {
  files: [
    ...ENDINGS.map((ending) => `.releaserc${ending}`),
    ...ENDINGS.map((ending) => `.config/releaserc${ending}`),
    ...["js", "ts", "cjs", "mjs"].map((ending) => `release.config.${ending}`),
  ],
  key: "release",
};

export const MULTI_SEMANTIC_RELEASE: ConfigPlaces = {
  files: [
    ...ENDINGS.map((ending) => `.multi-releaserc${ending}`),
    ...["js", "cjs", "mjs"].map((ending) => `multi-release.config.${ending}`),
  ],
  key: "multi-release",
};

const SPEAKS_OF_IT =
  /semantic-release|\b(?:branches|tagFormat|analyzeCommits|generateNotes|verifyConditions|verifyRelease|releaseRules)["']?\s*[:=]|\b(?:plugins|extends)["']?\s*:\s*[[\s]*["'`]/;

/** Other tools call their config release.config.js too, and theirs is not even run. */
async function isAnotherTools({ files, log }: Project, file: string): Promise<boolean> {
  if (!path.basename(file).startsWith("release.config.")) return false;
  const own = await skimText(files, file);
  const manifest = await skimText(files, path.join(path.dirname(file), "package.json"));
  if (SPEAKS_OF_IT.test(own) || manifest.includes("semantic-release")) return false;
  log.info(`${path.basename(file)} does not look like a config of semantic-release, and is not read.`);
  return true;
}

/** A config that is code expects to run in its project's folder. */
export function runningIn(project: Project, folder: string): Project {
  const { files, log } = project;
  const run = async (file: string): Promise<unknown> =>
    (await import("../../plugins/isolate.js")).isolated(log, folder, () => files.run(file));
  return { ...project, files: { ...files, run } };
}

/** In semantic-release's order: package.json comes first, and an empty file does not count. */
export async function findTheirs(project: Project, folder: string): Promise<Layer | undefined> {
  const inManifest = await manifestLayer(project, path.join(folder, "package.json"), SEMANTIC_RELEASE.key);
  const places = SEMANTIC_RELEASE.files.map((name) => path.join(folder, name));
  const texts = await Promise.all(places.map((file) => skimText(project.files, file)));
  const files: string[] = [];
  for (const [at, file] of places.entries())
    if (texts[at]?.trim() && !(await isAnotherTools(project, file))) files.push(file);
  const first = isMap(inManifest?.value) ? undefined : files.shift();
  const layer = first ? await fileLayer(runningIn(project, folder), first) : inManifest;
  if (!first && !isMap(layer?.value)) return undefined;
  if (layer && files.length > 0)
    project.log.warn(
      `Using ${layer.source} and ignoring ${listOf(files.map((file) => displayName(project, file)))}. Keep one config.`,
    );
  return layer;
}
