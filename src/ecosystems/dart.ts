import type { Ecosystem, VersionFormat } from "./ecosystem.js";

/** App stores need the build number after the plus, so it stays. */
const locate: VersionFormat["locate"] = (file, version) =>
  file.at("version").map((leaf) => ({
    ...leaf,
    text: version.includes("+") ? version : leaf.value.replace(/^[^+]*/, version),
  }));

const pubspec = { fileName: /^pubspec\.yaml$/, locate };

export const dart: Ecosystem = { versionFormats: [pubspec], autoFiles: ["pubspec.yaml"] };
