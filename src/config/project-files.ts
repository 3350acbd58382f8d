import { pathToFileURL } from "node:url";
import { messageOf, UsageError } from "../support/errors.js";
import { readIfThere } from "../support/read-file.js";

/** The user's files, by absolute path. */
export interface ProjectFiles {
  /** Undefined if there is no such file. */
  read(file: string): Promise<Uint8Array | undefined>;
  /** Runs a module and returns what it exports. */
  run(file: string): Promise<unknown>;
}

export const workTree: ProjectFiles = {
  read: (file) => Promise.resolve(readIfThere(file)),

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
