import { replace } from "../../files/document.js";
import type { Ecosystem, VersionFormat } from "../ecosystem.js";
import { packageJson } from "./package-json.js";
import { npmRegistry } from "./registry.js";

const packageLock: VersionFormat["locate"] = (file, version) =>
  replace([...file.at("version"), ...file.at("packages", "", "version")], version);

export const npm: Ecosystem = {
  versionFormats: [{ fileName: /^(?:package-lock|npm-shrinkwrap)\.json$/, locate: packageLock }],
  autoFiles: ["package.json"],
  manifest: packageJson,
  registry: npmRegistry,
};
