import SemVer from "semver/classes/semver.js";
import parse from "semver/functions/parse.js";
import satisfies from "semver/functions/satisfies.js";
import type { Bump } from "../commits/bump.js";
import type { Tag } from "../git/types.js";
import { partitionPoint } from "../support/collections.js";

export interface VersionTag extends Tag {
  version: string;
  semver: SemVer;
}

export const VERSION_PLACEHOLDER = "{{version}}";

/** Reads exactly a semantic version; semver itself also takes a leading `v` and blanks. */
function parseExact(text: string): SemVer | null {
  return /^\d\S*$/.test(text) ? parse(text) : null;
}

/** A version as people type it, where a leading `v` is fine, or null if it is none. */
export function cleanVersion(text: string): string | null {
  const version = text.trim().replace(/^v/i, "");
  return parseExact(version) ? version : null;
}

export function compareVersions(left: string, right: string): number {
  return new SemVer(left).compare(right);
}

export function isPrerelease(version: string): boolean {
  return new SemVer(version).prerelease.length > 0;
}

/** `beta` for 1.3.0-beta.2. */
export function channelOf(version: string): string | null {
  const [first] = new SemVer(version).prerelease;
  return typeof first === "string" ? first : null;
}

export function partsOf(version: string): { major: number; minor: number; patch: number } {
  const { major, minor, patch } = new SemVer(version);
  return { major, minor, patch };
}

export function increment(version: string, bump: Exclude<Bump, "none">): string {
  return new SemVer(version).inc(bump).version;
}

/** The highest part in which two versions differ. */
export function bumpBetween(from: string, to: string): Bump {
  const [before, after] = [partsOf(from), partsOf(to)];
  if (before.major !== after.major) return "major";
  return before.minor === after.minor ? "patch" : "minor";
}

export function formatTag(tagFormat: string, version: string): string {
  return tagFormat.split(VERSION_PLACEHOLDER).join(version);
}

interface TagIndex {
  byName: Tag[];
  byFormat: Map<string, VersionTag[]>;
}

const indexes = new WeakMap<readonly Tag[], TagIndex>();

/** The tags that fit the format, highest version first. Every step and every package asks this of the same thousands. */
export function versionTags(tags: readonly Tag[], tagFormat: string): VersionTag[] {
  let index = indexes.get(tags);
  if (index?.byName.length !== tags.length) {
    index = { byName: tags.toSorted((left, right) => (left.name < right.name ? -1 : 1)), byFormat: new Map() };
    indexes.set(tags, index);
  }
  const fitting = index.byFormat.get(tagFormat) ?? findFitting(index.byName, tagFormat);
  index.byFormat.set(tagFormat, fitting);
  return fitting;
}

function withPrefix(byName: readonly Tag[], prefix: string): Tag[] {
  const start = partitionPoint(byName, ({ name }) => name < prefix);
  const end = partitionPoint(byName, ({ name }) => name < prefix || name.startsWith(prefix));
  return byName.slice(start, end);
}

/** The numbers settle nearly every pair, at a fraction of the cost of a full comparison. */
function highestFirst({ semver: left }: VersionTag, { semver: right }: VersionTag): number {
  const byNumbers = right.major - left.major || right.minor - left.minor || right.patch - left.patch;
  return byNumbers || right.compare(left) || right.compareBuild(left);
}

function findFitting(byName: readonly Tag[], tagFormat: string): VersionTag[] {
  const [prefix = "", suffix = ""] = tagFormat.split(VERSION_PLACEHOLDER);
  const fitting: VersionTag[] = [];
  for (const { name, sha, object } of withPrefix(byName, prefix)) {
    const version = name.slice(prefix.length, name.length - suffix.length);
    const semver = name.endsWith(suffix) && parseExact(version);
    if (semver) fitting.push({ name, sha, object, version, semver });
  }
  return fitting.sort(highestFirst);
}

export function isStable(tag: VersionTag): boolean {
  return tag.semver.prerelease.length === 0;
}

/** 1.3.0 for 1.3.0-beta.2. */
export function coreOf(version: string): string {
  return version.replace(/[-+].*/, "");
}

/** `beta` and 2 for 1.3.0-beta.2, whatever follows. */
export function counterOf({ semver: { prerelease } }: VersionTag): { channel: string; number: number } | undefined {
  const at = prerelease.findIndex((part) => typeof part === "number");
  return at > 0 ? { channel: prerelease.slice(0, at).join("."), number: Number(prerelease[at]) } : undefined;
}

/** A prerelease is in a range if its core is. */
export function isInRange(version: string, range: string | null): boolean {
  return range === null || satisfies(coreOf(version), range);
}

export function withoutBuild(version: string): string {
  return version.replace(/\+.*/, "");
}
