import path from "node:path";
import { glob } from "tinyglobby";
import { isMap } from "../config/layers.js";
import { loadFile, type Project } from "../config/modules.js";
import type { Manifest } from "./manifests.js";

const NEVER = ["**/node_modules/**", "**/bower_components/**"];

const tidy = (pattern: string): string => pattern.replace(/^!/, "").replace(/^\.\/(?=.)|\/+$/g, "");

/** The folders that the globs match, less those that the `!` ones do. With a manifest's name, only those that hold one. */
export async function findFolders(top: string, patterns: readonly string[], manifest?: string): Promise<string[]> {
  const inside = (pattern: string): string => (manifest ? path.posix.join(tidy(pattern), manifest) : tidy(pattern));
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(inside);
  const ignore = [...NEVER, ...patterns.filter((pattern) => pattern.startsWith("!")).map(inside)];
  const found = await glob(wanted, {
    cwd: top,
    ignore,
    absolute: true,
    expandDirectories: false,
    onlyDirectories: !manifest,
  });
  return found.map((name) => path.resolve(manifest ? path.dirname(name) : name)).sort();
}

/** The members of the npm, Yarn, pnpm, Bolt, Cargo and uv workspaces whose top is the working directory. */
export async function findWorkspaceMembers(project: Project, tops: readonly Manifest[]): Promise<string[]> {
  const pnpmFile = path.join(project.folder, "pnpm-workspace.yaml");
  const pnpm = (await project.files.read(pnpmFile)) && (await loadFile(project, pnpmFile));
  const ofPnpm = isMap(pnpm) && Array.isArray(pnpm.packages) ? pnpm.packages.map(String) : undefined;
  const lists = [
    ...(ofPnpm ? [{ members: ofPnpm, name: "package.json" }] : []),
    ...tops.flatMap(({ members, file, dialect }) =>
      members && !(ofPnpm && dialect === "npm") ? { members, name: path.basename(file) } : [],
    ),
  ];
  const folders = await Promise.all(lists.map(({ members, name }) => findFolders(project.folder, members, name)));
  return [...new Set(folders.flat())];
}
