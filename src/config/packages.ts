import path from "node:path";
import { CONVENTIONAL } from "../plan/grammar.js";
import type { Package } from "../plan/types.js";
import { formatTag } from "../plan/versions.js";
import { decodeText } from "../support/decode-text.js";
import { UsageError } from "../support/errors.js";
import { compileBranches } from "./branch-rules.js";
import { compileGrammar } from "./grammar.js";
import type { Project } from "./modules.js";
import { compileTemplate } from "./notes-template.js";
import type { ProjectFiles } from "./project-files.js";
import type { Config } from "./schema.js";
import { isRefName } from "./values.js";

/** A package with all that applying its release needs. */
export interface ProjectPackage extends Package {
  config: Config;
  /** Absolute. */
  folder: string;
}

async function manifestName(files: ProjectFiles, folder: string, isNeeded: boolean): Promise<string | undefined> {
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

/** The packages to plan for. `fallbackName` is the repository's. */
export async function resolvePackages(
  project: Project,
  config: Config,
  fallbackName: string,
): Promise<ProjectPackage[]> {
  const name =
    (await manifestName(project.files, project.folder, config.tagFormat.includes("{{name}}"))) ?? fallbackName;
  const tagFormat = config.tagFormat.split("{{name}}").join(name);
  if (!isRefName(formatTag(tagFormat, "1.0.0"))) {
    throw new UsageError(`The name "${name}" cannot be part of a git tag.`, "Leave {{name}} out of tagFormat.");
  }
  const { initialVersion, defaultBump, zeroMajor, commits, notes } = config;
  return [
    {
      ...{ name, path: ".", tagFormat, initialVersion, defaultBump, zeroMajor, config, folder: project.folder },
      byPullRequest: config.delivery === "pull-request",
      labels: config.labels === true ? {} : config.labels,
      commits: commits !== false,
      grammar: typeof commits === "boolean" ? CONVENTIONAL : await compileGrammar(project, commits),
      branches: await compileBranches(config.branches),
      notes: {
        sections: notes.sections,
        template: notes.template === undefined ? undefined : await compileTemplate(project, notes.template),
      },
    },
  ];
}
