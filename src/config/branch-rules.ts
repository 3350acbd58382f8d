import { DEFAULT_BRANCH_RULES, type BranchRule } from "../plan/branches.js";
import { matcherFor } from "./matcher.js";
import type { BranchEntry } from "./schema-versioning.js";

export const DEFAULT_BRANCH = "{{defaultBranch}}";

export async function compileBranches(entries: readonly BranchEntry[]): Promise<readonly BranchRule[]> {
  if (entries.length === 0) return DEFAULT_BRANCH_RULES;
  const rules: BranchRule[] = [];
  for (const { name, ...settings } of entries) {
    // As a glob, "!old" would match every other branch and release from them all.
    const excluded = typeof name === "string" ? /^!(?!\()(.+)/.exec(name)?.[1] : undefined;
    if (excluded) rules.unshift({ matches: await matcherFor(excluded), tag: false });
    else rules.push({ ...settings, matches: name === DEFAULT_BRANCH ? null : await matcherFor(name) });
  }
  return rules;
}
