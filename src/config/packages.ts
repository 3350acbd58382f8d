import path from "node:path";
import type { Package } from "../plan/types.js";
import { formatTag } from "../plan/versions.js";
import { UsageError } from "../support/errors.js";
import type { ProjectFiles } from "./project-files.js";
import type { Config } from "./schema.js";
import { isRefName } from "./values.js";
import { decodeText } from "../support/decode-text.js";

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
  config: Config,
  files: ProjectFiles,
  folder: string,
  fallbackName: string,
): Promise<Package[]> {
  const name = (await manifestName(files, folder, config.tagFormat.includes("{{name}}"))) ?? fallbackName;
  const tagFormat = config.tagFormat.split("{{name}}").join(name);
  if (!isRefName(formatTag(tagFormat, "1.0.0"))) {
    throw new UsageError(`The name "${name}" cannot be part of a git tag.`, "Leave {{name}} out of tagFormat.");
  }
  const { initialVersion, defaultBump } = config;
  const labels = config.labels === true ? {} : config.labels;
  return [{ name, path: ".", tagFormat, initialVersion, defaultBump, labels, commits: config.commits !== false }];
}
