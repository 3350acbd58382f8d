import path from "node:path";
import { isMap } from "../support/collections.js";
import type { Layer } from "./layers.js";
import { displayName, loadFile, type Project } from "./modules.js";
import { finite } from "./parse-data.js";

/** Where one tool keeps its config: files, and a key of package.json. */
export interface ConfigPlaces {
  files: readonly string[];
  key: string;
}

export async function fileLayer(project: Project, file: string): Promise<Layer> {
  return {
    source: displayName(project, file),
    origin: file,
    value: finite(await loadFile(project, file), displayName(project, file)),
  };
}

export async function manifestLayer(project: Project, file: string, key: string): Promise<Layer | undefined> {
  // Another tool's fault in package.json is no reason to stop, unless the settings are in there.
  const bytes = await project.files.read(file);
  if (!bytes || !Buffer.from(bytes.filter(Boolean)).includes(`"${key}"`)) return undefined;
  const { source, value } = await fileLayer(project, file);
  return isMap(value) && value[key] !== undefined
    ? { source: `the "${key}" key of ${source}`, origin: file, value: value[key] }
    : undefined;
}

export async function findConfig(project: Project, folder: string, places: ConfigPlaces): Promise<Layer | undefined> {
  const contents = await Promise.all(places.files.map((name) => project.files.read(path.join(folder, name))));
  const [first, ...others] = places.files.filter((_name, index) => contents[index]);
  if (!first) return manifestLayer(project, path.join(folder, "package.json"), places.key);
  if (others.length > 0) project.log.warn(`Using ${first} and ignoring ${others.join(", ")}. Keep one config file.`);
  return fileLayer(project, path.join(folder, first));
}
