import type { LoadedConfig } from "../config/layers.js";
import { displayName, type Project } from "../config/modules.js";
import { MANIFEST_FORMATS } from "../ecosystems/list.js";
import { V_FORM } from "../plan/tag-forms.js";
import { compileSettings, tagFormatsFor, type Workspace } from "./packages.js";

/** The packages to plan for. Without `packages` there is one, which every commit belongs to. `rootName` is the repository's. */
export async function resolveWorkspace(project: Project, loaded: LoadedConfig, rootName: string): Promise<Workspace> {
  const { config } = loaded;
  if (config.packages.length > 0) return (await import("./monorepo.js")).resolveMonorepo(project, loaded, rootName);
  const isNeeded = /name\}\}/i.test([config.tagFormat, ...config.previousTagFormats].join());
  let name: string | undefined;
  for (const each of MANIFEST_FORMATS) name ??= await each.projectName?.(project, isNeeded);
  name ??= rootName;
  const formats = tagFormatsFor(config, V_FORM, name, displayName(project, project.folder));
  const own = {
    name,
    path: ".",
    ...formats,
    folder: project.folder,
    manifests: [],
    isAtTop: project.folder === project.root,
  };
  return { config, packages: [{ ...(await compileSettings(project, config)), ...own }], manifests: [] };
}
