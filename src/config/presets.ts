import * as v from "valibot";
import { UsageError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { DEFAULT_BRANCH } from "./branch-rules.js";
import { prefixedPreset } from "./schema-versioning.js";

type Prefixed = v.InferOutput<typeof prefixedPreset>;

const GITFLOW = {
  branches: [
    "main",
    "master",
    { name: "develop", prerelease: "alpha" },
    { name: "release/**", prerelease: "rc" },
    { name: "hotfix/**", prerelease: "rc" },
    { name: "support/**", range: true },
    { name: "feature/**", tag: false },
  ],
};

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

export function prefixed({ releasePrefix, prereleasePrefix, separator, suffix, prerelease }: Prefixed): object {
  const line = (prefix: string): string =>
    `/^${literally(prefix && prefix + separator)}\\d+(\\.\\d+)?(${literally(suffix)})?$/`;
  return {
    branches: [
      { name: line(releasePrefix), range: true },
      { name: line(prereleasePrefix), range: true, prerelease },
      { name: prereleasePrefix, prerelease },
      DEFAULT_BRANCH,
    ],
  };
}

export function presetNamed(name: string): object {
  if (name === "preset:gitflow") return GITFLOW;
  if (name === "preset:prefixed") return prefixed(v.parse(prefixedPreset, { preset: "prefixed" }));
  throw new UsageError(
    `There is no ${name}.`,
    `${didYouMean(name, ["preset:gitflow", "preset:prefixed"])}The presets are gitflow and prefixed.`,
  );
}
