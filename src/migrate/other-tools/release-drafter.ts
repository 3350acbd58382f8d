import type { Bump } from "../../commits/bump.js";
import { after, bumpNamed, mapAt, textsAt, type OtherTool } from "./other-tool.js";

const LEVELS = ["major", "minor", "patch"] as const;

function labelsByLevel(config: Record<string, unknown>): Record<string, string[]> {
  const resolver = mapAt(config["version-resolver"]);
  const categories = [config.categories].flat().map(mapAt);
  const labelsOf = (rule: Record<string, unknown>): string[] => [...textsAt(rule.labels), ...textsAt(rule.label)];
  const ofLevel = (level: Bump): string[] => {
    const own = categories.filter((category) => category["semver-increment"] === level);
    return [mapAt(resolver[level]), ...own, ...own.flatMap(({ when }) => [when].flat().map(mapAt))].flatMap(labelsOf);
  };
  return Object.fromEntries(LEVELS.map((level) => [level, ofLevel(level)]));
}

export const releaseDrafter: OtherTool = {
  name: "release-drafter",
  files: [".github/release-drafter.yml", ".github/release-drafter.yaml"],
  numberFor(config, { previous, changes, hasLabels, folder }) {
    const template = [...textsAt(config["tag-template"]), ...textsAt(config["name-template"])].join();
    const [variable, level] = /\$(?:RESOLVED|NEXT_(MAJOR|MINOR|PATCH))_VERSION/.exec(template) ?? [];
    if (!variable || folder !== ".") return undefined;
    const fixed = after(previous, bumpNamed(level?.toLowerCase()));
    if (fixed) return { version: fixed, why: `its template has ${variable}` };
    if (!hasLabels) return undefined;

    const labels = labelsByLevel(config);
    const given = changes.flatMap(({ pullRequest }) => pullRequest?.labels ?? []);
    const usual = bumpNamed(mapAt(config["version-resolver"]).default) ?? "patch";
    const labelled = LEVELS.find((each) => labels[each]?.some((label) => given.includes(label)));
    const version = after(previous, labelled ?? usual);
    const why = labelled
      ? `a pull request has one of its ${labelled} labels`
      : `no pull request has one of its labels, and its default is ${usual}`;
    return version ? { version, why, settings: { labels, commits: false, defaultBump: usual } } : undefined;
  },
};
