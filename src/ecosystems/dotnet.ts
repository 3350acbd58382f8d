import { replace, spansOf, type Leaf } from "../files/document.js";
import type { Ecosystem, VersionFormat } from "./ecosystem.js";

const locate: VersionFormat["locate"] = (file, version) => {
  const literal = (name: string): Leaf[] =>
    file.at("Project", "PropertyGroup", name).filter(({ value }) => !value.includes("$("));
  const whole = [...literal("Version"), ...literal("PackageVersion")];
  const [, core = "", suffix = ""] = /^([^-]+)-?(.*)$/.exec(version) ?? [];
  const suffixes = spansOf(/<VersionSuffix>([^<$]*)</, file.text);
  if (whole.length > 0 || literal("VersionPrefix").length === 0) return replace(whole, version);
  return suffix && suffixes.length > 0
    ? [...replace(literal("VersionPrefix"), core), ...replace(suffixes, suffix)]
    : [...replace(literal("VersionPrefix"), version), ...replace(suffixes, "")];
};

export const dotnet: Ecosystem = {
  versionFormats: [{ fileName: /\.(?:(?:cs|fs|vb)proj|props)$/, locate }],
  autoFiles: ["*.{cs,fs,vb}proj", "Directory.Build.props"],
};
