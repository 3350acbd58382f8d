import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { moduleResolve } from "import-meta-resolve";

const ENDINGS = ["", ".js", ".mjs", ".cjs", ".json", "/index.js"];
const ABSENT = /^ERR_(?:MODULE_NOT_FOUND|PACKAGE_PATH_NOT_EXPORTED|UNSUPPORTED_DIR_IMPORT|INVALID_MODULE_SPECIFIER)$/;

/** The file of an installed package, as `import` or else `require` would find it from the folder. */
export function resolvePackage(name: string, folder: string): string | undefined {
  const parent = pathToFileURL(path.join(folder, "config.js"));
  for (const condition of ["import", "require"]) {
    for (const ending of ENDINGS) {
      try {
        const url = moduleResolve(`${name}${ending}`, parent, new Set(["node", condition]));
        if (url.protocol === "file:" && fs.existsSync(url)) return fileURLToPath(url);
      } catch (error) {
        if (!ABSENT.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      }
    }
  }
  return undefined;
}
