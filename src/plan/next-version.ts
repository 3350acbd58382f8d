import { strongest, type Bump, type Verdict } from "../commits/bump.js";
import { ReleaseError } from "../support/errors.js";
import { count, shortSha } from "../support/text.js";
import { versionToBump, type Baseline } from "./baseline.js";
import { toIdentifier } from "./branches.js";
import type { Collected } from "./collect-changes.js";
import { inOrder } from "./graph.js";
import { hintFor } from "./hints.js";
import { findFooter, fromVersionInput, type Footer, type NextVersion } from "./overrides.js";
import { prereleaseAbove, prereleaseOf } from "./prereleases.js";
import type { Overrides } from "./types.js";
import type { VersionInputs } from "./version-inputs.js";
import { coreOf, increment, isPrerelease, partsOf, type VersionTag } from "./versions.js";

function whyNothing({ changes, ignored }: Collected, { previous }: Baseline): string {
  const since = previous ? `since ${previous.name}` : "so far";
  if (changes.length === 1) return `the only change ${since} releases nothing (${changes[0]?.why ?? ""})`;
  if (changes.length > 1) return `none of the ${count(changes.length, "change")} ${since} asks for one`;
  if (ignored.length > 0 && ignored.every(({ isInIgnoredPaths }) => isInIgnoredPaths))
    return `the commits ${since} touch only files in ignorePaths`;
  return ignored.length > 0
    ? `the commits ${since} cancel out, were released before or are only merges`
    : `there are no commits ${since}`;
}

/** A maintenance line or a hotfix may have released the patches that follow this branch's last release. */
function pastHotfixes(version: string, { history, baseline: { tags, policy } }: VersionInputs): VersionTag | undefined {
  const { major, minor, patch } = partsOf(version);
  if (patch === 0 || policy.range) return undefined;
  return tags.find(
    (tag) =>
      history.hotfixes?.has(tag.name) &&
      tag.semver.major === major &&
      tag.semver.minor === minor &&
      tag.semver.patch >= patch,
  );
}

export function bumped({ baseline, settings }: VersionInputs, bump?: Bump): string {
  const from = versionToBump(baseline);
  return from ? increment(from, !bump || bump === "none" ? "patch" : bump) : settings.initialVersion;
}

function fromChanges(inputs: VersionInputs, overrides: Overrides, footer: Footer | undefined): NextVersion {
  const { baseline, sincePrevious, sinceAhead } = inputs;
  const { policy, stable, floor } = baseline;
  const wish = overrides.bump;
  const requested: Verdict | undefined = wish && { bump: wish, why: `the bump ${wish} was requested` };
  const verdict = requested ?? strongest(sincePrevious.changes);
  const isFooterNew = footer !== undefined && baseline.isSincePrevious(footer.sha);
  if (!isFooterNew && (!verdict || verdict.bump === "none")) {
    const cause = !requested && sincePrevious.changes.length === 1 ? verdict?.why : undefined;
    const hint = requested ? undefined : hintFor(inputs);
    return {
      version: null,
      reason: `No release: ${requested?.why ?? whyNothing(sincePrevious, baseline)}.${hint ? ` ${hint}` : ""}`,
      cause,
      hint,
    };
  }
  const counted = bumped(inputs, (requested ?? strongest(sinceAhead.changes))?.bump);
  const hotfix = footer || policy.prerelease ? undefined : pastHotfixes(counted, inputs);
  const byChanges = hotfix ? increment(hotfix.version, "patch") : counted;
  const promoted = footer || policy.prerelease ? undefined : prereleaseAbove(byChanges, inputs);
  const target = footer?.version ?? (promoted ? coreOf(promoted.version) : byChanges);
  const stableKind = (stable ?? floor) ? `A ${verdict?.bump ?? ""} release` : "First release";
  const kind = policy.prerelease ? `A prerelease on ${policy.prerelease}` : stableKind;
  const clauses = [kind, `because ${verdict?.why ?? ""}`];
  if (floor) clauses.push(`after the registry's ${floor}`);
  if (promoted) clauses.push(`and ${promoted.name} has set the number`);
  else if (hotfix) clauses.push(`and ${hotfix.name} was released from another branch`);
  const reason = isFooterNew ? footer.reason : `${clauses.join(", ")}.`;
  const explained = { reason, cause: isFooterNew ? undefined : verdict?.why, isChosen: footer !== undefined };
  if (footer && isPrerelease(footer.version)) return { ...explained, version: footer.version };
  if (policy.prerelease) return { ...explained, version: prereleaseOf(inputs, policy.prerelease, target) };
  const build = policy.identifiers.join(".");
  return { ...explained, version: build ? `${target}+${build}` : target };
}

export function nextVersion(inputs: VersionInputs, overrides: Overrides): NextVersion {
  if (overrides.version) return fromVersionInput(overrides.version, inputs.baseline);
  const footer = overrides.bump ? undefined : findFooter(inputs);
  if (footer === "released")
    return { version: null, reason: "No release: this commit already has the version that it asks for." };
  return fromChanges(inputs, overrides, footer);
}

/** A version for a build that is not released, such as 1.3.0-fix-login.4.g1a2b3c4. */
export function snapshotVersion(inputs: VersionInputs, overrides: Overrides): { version: string; warnings: string[] } {
  const { history, baseline, sinceAhead } = inputs;
  const { policy, isSinceStable } = baseline;
  const warnings: string[] = [];
  let asked = overrides.version;
  try {
    const footer = overrides.bump ? undefined : findFooter(inputs);
    asked ??= footer === "released" ? undefined : footer?.version;
  } catch (error) {
    if (!(error instanceof ReleaseError)) throw error;
    warnings.push(error.message);
  }
  const core = coreOf(asked ?? bumped(inputs, overrides.bump ?? strongest(sinceAhead.changes)?.bump));
  if (policy.prerelease) return { version: prereleaseOf(inputs, policy.prerelease, core), warnings };
  const distance = inOrder(history.graph, [history.head]).filter(isSinceStable).length;
  const usual = [toIdentifier(history.branch ?? ""), distance, `g${shortSha(history.head)}`];
  return { version: `${core}-${(policy.identifiers.length > 0 ? policy.identifiers : usual).join(".")}`, warnings };
}
