import path from "node:path";
import { compileGrammar } from "../commits/compile-grammar.js";
import { CONVENTIONAL } from "../commits/grammar.js";
import { compileBranches } from "../config/branch-rules.js";
import type { LoadedConfig } from "../config/load-config.js";
import { displayName, type Project } from "../config/modules.js";
import type { Config } from "../config/schema.js";
import { isRefName } from "../config/values.js";
import { compileTemplate } from "../notes/compile-template.js";
import type { Package } from "../plan/types.js";
import { formatTag } from "../plan/versions.js";
import { decodeText } from "../support/decode-text.js";
import { UsageError } from "../support/errors.js";
import { fillTemplate } from "../support/template.js";
import type { Manifest } from "./manifests.js";

/** A package with all that applying its release needs. */
export interface ProjectPackage extends Package {
  config: Config;
  /** Absolute. */
  folder: string;
  /** Its own, in a monorepo. */
  manifests: readonly Manifest[];
}

export interface Workspace {
  /** Each after those that it depends on. */
  packages: ProjectPackage[];
  /** All that may hold ranges of the packages, also those of packages that are never released. */
  manifests: readonly Manifest[];
}

type Settings = Omit<ProjectPackage, "name" | "path" | "tagFormat" | "folder" | "manifests">;

export async function compileSettings(project: Project, config: Config): Promise<Settings> {
  const { initialVersion, defaultBump, zeroMajor, firstParent, commits, notes } = config;
  return {
    config,
    initialVersion,
    defaultBump,
    zeroMajor,
    firstParent,
    byPullRequest: config.delivery === "pull-request",
    labels: config.labels === true ? {} : config.labels,
    commits: commits !== false,
    grammar: typeof commits === "boolean" ? CONVENTIONAL : await compileGrammar(project, commits),
    branches: await compileBranches(config.branches),
    notes: {
      sections: notes.sections,
      template: notes.template === undefined ? undefined : await compileTemplate(project, notes.template),
    },
  };
}

/** `folder` is from the top of the repository, and empty for the top itself. */
export function tagFormatFor(format: string, name: string, folder: string): string {
  const filled = fillTemplate(folder === "" ? format.replace("{{path}}/", "") : format, { name, path: folder });
  if (isRefName(formatTag(filled, "1.0.0"))) return filled;
  throw new UsageError(
    `The tags of "${name}" would look like ${filled}, which git does not allow.`,
    "Give it another name or tagFormat.",
  );
}

async function manifestName({ files, folder }: Project, isNeeded: boolean): Promise<string | undefined> {
  const file = path.join(folder, "package.json");
  const bytes = await files.read(file);
  if (!bytes) return undefined;
  try {
    const { name } = JSON.parse(decodeText(bytes)) as { name?: unknown };
    return typeof name === "string" && name !== "" ? name : undefined;
  } catch (cause) {
    if (!isNeeded) return undefined;
    throw new UsageError(`tagFormat needs the name in ${file}, which is not valid JSON.`, "Correct it.", { cause });
  }
}

/** The packages to plan for. Without `packages` there is one, which every commit belongs to. `fallbackName` is the repository's. */
export async function resolveWorkspace(
  project: Project,
  loaded: LoadedConfig,
  fallbackName: string,
): Promise<Workspace> {
  const { config } = loaded;
  if (config.packages.length > 0) return (await import("./monorepo.js")).resolveMonorepo(project, loaded, fallbackName);
  const { tagFormat: format = "v{{version}}" } = config;
  const name = (await manifestName(project, format.includes("{{name}}"))) ?? fallbackName;
  const tagFormat = tagFormatFor(format, name, displayName(project, project.folder));
  return {
    packages: [
      {
        ...(await compileSettings(project, config)),
        name,
        path: ".",
        tagFormat,
        folder: project.folder,
        manifests: [],
      },
    ],
    manifests: [],
  };
}
