import path from "node:path";
import type { ProjectFiles } from "../../support/project-files.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import type { Ecosystem } from "../ecosystem.js";
import { pythonName } from "./pep440.js";
import { pyprojectToml } from "./pyproject.js";
import { PYTHON_FORMATS } from "./version-formats.js";

/** Where a Python package is named like the project, the others beside it are someone else's. */
async function narrowAutoFiles(
  files: string[],
  { folder, name }: ProjectPackage,
  project: ProjectFiles,
): Promise<string[]> {
  const packageOf = (file: string): string | undefined =>
    file.endsWith(".py") && path.dirname(file) !== folder ? pythonName(path.basename(path.dirname(file))) : undefined;
  const pyproject = files.find((file) => path.basename(file) === "pyproject.toml");
  const text = Buffer.from((pyproject && (await project.read(pyproject))) ?? []).toString();
  const declared = /^name *= *["']([^"']+)/m.exec(text)?.[1];
  const own = pythonName(declared ?? name);
  return files.some((file) => packageOf(file) === own)
    ? files.filter((file) => (packageOf(file) ?? own) === own)
    : files;
}

export const python: Ecosystem = {
  versionFormats: PYTHON_FORMATS,
  autoFiles: ["pyproject.toml", "setup.{py,cfg}", "{,*/,src/*/}{__init__,__version__,_version,version,__about__}.py"],
  narrowAutoFiles,
  manifest: pyprojectToml,
  registry: {
    name: "pypi",
    versionsOf: async (own, machine) => (await import("./pypi.js")).versionsOnPyPi(own, machine),
  },
};
