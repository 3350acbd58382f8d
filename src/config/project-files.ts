import fs from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { messageOf, UsageError } from "../support/errors.js";

/** The user's files, by absolute path. */
export interface ProjectFiles {
  /** Undefined if there is no such file. */
  read(file: string): Promise<Uint8Array | undefined>;
  /** Runs a module and returns what it exports. */
  run(file: string): Promise<unknown>;
}

export const workTree: ProjectFiles & { exists(file: string): Promise<boolean> } = {
  exists: (file) =>
    fs.access(file).then(
      () => true,
      () => false,
    ),

  async read(file) {
    try {
      return await fs.readFile(file);
    } catch (cause) {
      if (["ENOENT", "ENOTDIR", "EISDIR"].includes((cause as NodeJS.ErrnoException).code ?? "")) return undefined;
      throw new UsageError(`Cannot read ${file}: ${messageOf(cause)}`, "Make the file readable.", { cause });
    }
  },

  async run(file) {
    try {
      const module = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as Record<string, unknown>;
      const exported = "default" in module ? await module.default : { ...module };
      // A module that was compiled from ESM to CommonJS has its default one level further down.
      const { __esModule, default: inner } = Object(exported) as Record<string, unknown>;
      return __esModule && inner !== undefined ? inner : exported;
    } catch (cause) {
      const needsNewerNode = (cause as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
      const fix = needsNewerNode ? "TypeScript takes Node.js 22.18 or newer." : "Correct the module.";
      throw new UsageError(`Cannot load ${file}: ${messageOf(cause)}`, fix, { cause });
    }
  },
};
