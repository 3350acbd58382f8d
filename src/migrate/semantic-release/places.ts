import type { ConfigPlaces } from "../../config/find-config.js";

const ENDINGS = ["", ".json", ".yaml", ".yml", ".js", ".ts", ".cjs", ".mjs"];

export const SEMANTIC_RELEASE: ConfigPlaces = {
  files: [
    ...ENDINGS.map((ending) => `.releaserc${ending}`),
    ...ENDINGS.map((ending) => `.config/releaserc${ending}`),
    ...["js", "ts", "cjs", "mjs"].map((ending) => `release.config.${ending}`),
  ],
  key: "release",
};

export const MULTI_SEMANTIC_RELEASE: ConfigPlaces = {
  files: [
    ...ENDINGS.map((ending) => `.multi-releaserc${ending}`),
    ...["js", "cjs", "mjs"].map((ending) => `multi-release.config.${ending}`),
  ],
  key: "multi-release",
};
