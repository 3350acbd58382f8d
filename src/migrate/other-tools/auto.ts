import type { Bump } from "../../commits/bump.js";
import type { Change } from "../../plan/types.js";
import { after, bumpNamed, highest, mapAt, type OtherTool } from "./other-tool.js";

const USUAL_LABELS = Object.entries({
  major: "major",
  minor: "minor",
  patch: "patch",
  "skip-release": "skip",
  internal: "none",
  documentation: "none",
  tests: "none",
  dependencies: "none",
  performance: "patch",
}).map(([name, releaseType]) => ({ name, releaseType }));

export const auto: OtherTool = {
  name: "auto",
  files: [".autorc", ".autorc.json", ".autorc.yaml", ".autorc.yml"],
  key: "auto",
  numberFor(config, { previous, changes, hasLabels, folder }) {
    if (!hasLabels || folder !== ".") return undefined;
    const own = [config.labels ?? []].flat().map(mapAt);
    const isOverwritten = (type: string): boolean =>
      own.some(({ overwrite, releaseType }) => overwrite === true && releaseType === type);
    const usual =
      config.noDefaultLabels === true ? [] : USUAL_LABELS.filter(({ releaseType }) => !isOverwritten(releaseType));
    const types = new Map(
      [...usual, ...own].flatMap(({ name, releaseType }) =>
        typeof releaseType === "string" ? [[String(name), releaseType]] : [],
      ),
    );
    const defaultBump = bumpNamed(own.find((label) => label.default === true)?.releaseType) ?? "patch";
    const readsCommits = JSON.stringify(config.plugins ?? []).includes("conventional-commits");

    const bumpOf = ({ pullRequest, bump, stated }: Change): Bump | undefined => {
      const given = (pullRequest?.labels ?? []).flatMap((label) => types.get(label) ?? []);
      if (given.length > 0) return highest(given.map(bumpNamed));
      return readsCommits && stated ? bump : defaultBump;
    };
    const bump = highest(changes.map(bumpOf));
    const version = after(previous, bump);
    const named = (type: string): string[] => [...types].filter(([, each]) => each === type).map(([name]) => name);
    const labels = {
      major: named("major"),
      minor: named("minor"),
      patch: named("patch"),
      skip: [...named("skip"), ...named("none")],
    };
    const settings = { labels, ...(readsCommits ? {} : { commits: false }), defaultBump };
    return version
      ? { version, why: `its labels and its default make this a ${bump ?? ""} release`, settings }
      : undefined;
  },
};
