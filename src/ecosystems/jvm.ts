import { replace, spansOf } from "../files/document.js";
import type { Ecosystem, VersionFormat } from "./ecosystem.js";

const pom: VersionFormat["locate"] = (file, version) => {
  const own = file.at("project", "version");
  const property = /^\$\{([^}]+)\}/.exec(own[0]?.value ?? "")?.[1];
  return replace(property ? file.at("project", "properties", property) : own, version);
};

const PROPERTY = /^[ \t]*(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\S+)/m;

export const jvm: Ecosystem = {
  versionFormats: [
    { fileName: /^pom\.xml$/, locate: pom },
    { fileName: /\.properties$/, locate: ({ text }, version) => replace(spansOf(PROPERTY, text), version) },
  ],
  autoFiles: ["pom.xml", "gradle.properties"],
};
