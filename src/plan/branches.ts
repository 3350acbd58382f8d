import { ReleaseError } from "../support/errors.js";
import { fillTemplate, shortSha } from "../support/text.js";
import { timedPattern } from "../support/timed-pattern.js";
import type { BranchRule, RunFacts, Policy } from "./policy.js";
import type { History, Package } from "./types.js";

export type BranchPosition = Pick<History, "head" | "branch" | "defaultBranch" | "facts">;

const MAINTENANCE = /^\d+(?:\.(?:\d+|x))?\.x$/;

export const DEFAULT_BRANCH_RULES: readonly BranchRule[] = [
  { matches: null },
  { matches: (branch) => /^(?:alpha|beta|rc|next)$/.test(branch), prerelease: true },
  { matches: (branch) => MAINTENANCE.test(branch) },
];

/** Any text as one identifier of a version. */
export function toIdentifier(text: string): string {
  const plain = text
    .replace(/[^0-9A-Za-z-]+/g, "-")
    .slice(0, 60)
    .replace(/^-+|-+$/g, "");
  return plain.replace(/^0+(?=\d+$)/, "") || "x";
}

function isDefault(branch: string, defaultBranch: string | null): boolean {
  return defaultBranch === null ? branch === "main" || branch === "master" : branch === defaultBranch;
}

export function rulesMatching(all: readonly BranchRule[], branch: string, defaultBranch: string | null): BranchRule[] {
  return all.filter(({ matches }) => (matches ? matches(branch) : isDefault(branch, defaultBranch)));
}

function unmetCondition({ when = {} }: BranchRule, facts: RunFacts | undefined): string | undefined {
  if (when.branch && !facts?.branches?.some(when.branch)) return "the branch that it names does not exist";
  if (when.clean && facts?.isClean === false) return "the work tree has changes";
  for (const condition of when.env ?? []) {
    const [name = "", ...wanted] = condition.split("=");
    const value = facts?.env[name];
    if (wanted.length > 0 && value !== wanted.join("=")) return `${name} is not "${wanted.join("=")}"`;
    if (wanted.length === 0 && (!value || value === "false" || value === "0")) return `${name} is not set`;
  }
  return undefined;
}

/** `{{branch}}` may be followed by `/pattern/replacement/`, to use only a part of the name. */
function fill(template: string, at: BranchPosition, branch: string, clean: (text: string) => string): string {
  const variables = [...template.matchAll(/\{\{ *env\.(\w+) *\}\}/g)].map(([, name = ""]): [string, string] => {
    const value = at.facts?.env[name];
    if (value) return [`env.${name}`, clean(value)];
    const fix = `Set it, or give the entry "when: {env: ${name}}".`;
    throw new ReleaseError("bad-environment", `The branches entry for ${branch} uses ${name}, which is not set.`, fix);
  });
  const timestamp = new Date((at.facts?.now ?? 0) * 1000).toISOString().replace(/\D/g, "").slice(0, 14);
  const edited = template.replace(
    /\{\{branch\/((?:\\.|[^/\\])+)\/([^/]*)\/(g?)\}\}/g,
    (_whole, pattern: string, replacement: string, flags: string) =>
      clean(branch.replace(timedPattern(pattern, flags), replacement)),
  );
  // The g keeps a hash such as 0123456 from being read as a number.
  const values = { ...Object.fromEntries(variables), branch: clean(branch), sha: `g${shortSha(at.head)}`, timestamp };
  return fillTemplate(edited, values);
}

function rangeFor(range: string | boolean | undefined, branch: string): string | null {
  if (typeof range === "string") return range;
  if (!(range ?? MAINTENANCE.test(branch))) return null;
  const [, major, minor] = /(\d+)(?:\.(\d+))?\D*$/.exec(branch) ?? [];
  if (major === undefined) {
    const problem = `The branch ${branch} is to take its range from its name, which has no number.`;
    throw new ReleaseError("bad-config", problem, "Give its branches entry a range such as 1.x.");
  }
  return minor === undefined ? `${Number(major)}.x` : `${Number(major)}.${Number(minor)}.x`;
}

function untagged(why: string): Policy {
  const noLine = { prerelease: null, range: null, channel: null, identifiers: [], isSideChannel: false };
  return { ...noLine, publishes: false, untagged: why };
}

/** The first rule that matches the branch, and whose conditions hold, decides. */
export function policyOf(where: BranchPosition, { branches }: Pick<Package, "branches">): Policy {
  const { branch, defaultBranch, facts } = where;
  if (branch === null) return untagged("the checkout is on no branch (check one out, or name it with --branch)");
  const matching = rulesMatching(branches, branch, defaultBranch);
  const rule = matching.find((each) => unmetCondition(each, facts) === undefined);
  if (!rule) {
    const unmet = matching[0] && unmetCondition(matching[0], facts);
    if (unmet) return untagged(`${branch} releases only on a condition, and ${unmet}`);
    return { ...untagged(`${branch} is not a release branch`), isUnlisted: true };
  }
  const [ownWord, ownRange, ownChannel, ownDistTag] = [rule.prerelease, rule.range, rule.channel, rule.distTag].map(
    (each) => (typeof each === "function" ? each(branch) : each),
  );
  const filled = (template: string | boolean | undefined): string | undefined =>
    typeof template === "string" && template ? fill(template, where, branch, String) : undefined;
  const identifiersOf = (template: string): string[] =>
    fill(template, where, branch, toIdentifier).split(".").map(toIdentifier);
  // A name that is a number could not be told from the counter after it.
  const names = ownWord ? identifiersOf(ownWord === true ? "{{branch}}" : ownWord) : [];
  const prerelease = names.map((name) => name.replace(/^\d+$/, "n$&")).join(".") || null;
  const range = rangeFor(ownRange, branch);
  const channel = filled(ownChannel) ?? (ownChannel === false ? null : prerelease);
  const isForEverybody = rule.latest ?? (channel === null || channel === "latest" || isDefault(branch, defaultBranch));
  return {
    prerelease,
    range,
    channel,
    identifiers: (rule.identifiers ?? []).flatMap(identifiersOf),
    publishes: rule.publish !== false,
    distTag: filled(ownDistTag),
    isSideChannel: !prerelease && !range && !isForEverybody,
    untagged: rule.tag === false ? `the branches entry for ${branch} says not to tag` : undefined,
  };
}

export const isMaintenanceBranch = (branch: string): boolean => MAINTENANCE.test(branch);
