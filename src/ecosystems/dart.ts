import type { Ecosystem, VersionFormat } from "./ecosystem.js";

/** App stores need the build number after the plus, so it stays. */
const locate: VersionFormat["locate"] = (file, version) =>
  file.at("version").map((leaf) => ({
    ...leaf,
    text: version.includes("+") ? version : leaf.value.replace(/^[^+]*/, version),
  }));

export const dart: Ecosystem = {
  versionFormats: [{ fileName: /^pubspec\.yaml$/, locate }],
  autoFiles: ["pubspec.yaml"],
};
