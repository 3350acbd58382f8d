import type { Tag } from "../git/types.js";
import { isShort, releaseTags, type TagSeries } from "./release-tags.js";
import type { Decision, Package } from "./types.js";
import { formatTag, isStable, partsOf, type VersionTag } from "./versions.js";

export type PackageVersion = Pick<Decision, "package" | "version" | "tag">;

export interface FloatingTag {
  name: string;
  /** Undefined while it does not exist. */
  current: Tag | undefined;
  /** The stable releases that it can stand for, highest first. */
  series: VersionTag[];
}

/** The floating tags, such as v1 and v1.3, whose series the version belongs to. */
export function floatingTagsOf(
  version: string,
  levels: Package["floatingTags"],
  own: TagSeries,
  tags: readonly Tag[],
): FloatingTag[] {
  if (levels.length === 0) return [];
  const { major, minor } = partsOf(version);
  const stable = releaseTags(tags, own).filter((tag) => isStable(tag) && !isShort(tag));
  return [...new Set(levels)].map((level) => {
    const name = formatTag(own.tagFormat, level === "major" ? `${major}` : `${major}.${minor}`);
    const series = stable.filter(
      ({ semver }) => semver.major === major && (level === "major" || semver.minor === minor),
    );
    return { name, current: tags.find((tag) => tag.name === name), series };
  });
}

/** Whether the floating tag is behind the release. It never moves backwards, and a prerelease is in no series. */
function isBehind({ current, series }: FloatingTag, releaseTag: string): boolean {
  const position = series.findIndex(({ name }) => name === releaseTag);
  if (position < 0 || current?.sha === series[position]?.sha) return false;
  const standsAt = series.findIndex(({ sha }) => sha === current?.sha);
  return standsAt < 0 ? position === 0 : position < standsAt;
}

/** The floating tags that should point to this release and do not yet. */
export function floatingBehind({ package: own, version, tag }: PackageVersion, tags: readonly Tag[]): FloatingTag[] {
  return floatingTagsOf(version, own.floatingTags, own, tags).filter((each) => isBehind(each, tag));
}
