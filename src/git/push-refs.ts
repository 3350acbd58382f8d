import { ReleaseError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import { again, retry, type Again } from "../support/retry.js";
import type { Refs } from "./refs.js";
import { retryDelay, type RefUpdate, type Remote } from "./remote.js";

const PROTECTED_BRANCH =
  'The branch is protected, and nothing was pushed. Set "delivery: pull-request" in the config, or pass the token of a GitHub App that may bypass the protection.';

const REMEDIES: [RegExp, string][] = [
  [
    /without `?workflows?`? (?:permission|scope)/,
    "GitHub does not let this token tag a commit whose workflow files differ from the branch's tip. The next push " +
      'will release these changes; to release this very commit, pass an App token with the "workflows" permission.',
  ],
  [
    /GH013|GH006|protected (?:tag|branch)|rule violations/i,
    "A ruleset or protection forbids it. Pass the token of a GitHub App that is on the rule's bypass list.",
  ],
  [
    /error: 40[134]|Permission to|not granted|denied|Authentication failed|could not read Username|not found/i,
    'Give the token the permission "contents: write": in a workflow, add it under "permissions". ' +
      "Workflows for pull requests from forks get a read-only token, so release on push there.",
  ],
];

function objectAt({ tags, branches }: Refs, ref: string): string {
  if (!ref.startsWith("refs/tags/")) return branches.get(ref.slice("refs/heads/".length)) ?? "";
  return tags.find(({ name }) => `refs/tags/${name}` === ref)?.object ?? "";
}

function remedyFor(stderr: string): string | undefined {
  const isBranchProtected =
    /GH006|protected branch|GH013.*refs\/heads/i.test(stderr) && !/workflows?`? (?:permission|scope)/.test(stderr);
  return isBranchProtected ? PROTECTED_BRANCH : REMEDIES.find(([pattern]) => pattern.test(stderr))?.[1];
}

/** Pushes all of the refs or none. `lost` says that someone else changed one of them first. */
export async function pushRefs(remote: Remote, updates: readonly RefUpdate[], log: Logger): Promise<"pushed" | "lost"> {
  const push = async (tries: number): Promise<"pushed" | "lost" | Again> => {
    const { ok, stderr } = await remote.push(updates);
    if (ok) return "pushed";
    const refs = await remote.refs();
    // The push is atomic, so the tags tell; the branch may have moved further since.
    if (updates.every(({ ref, object, follows }) => follows !== undefined || objectAt(refs, ref) === object))
      return "pushed";
    if (updates.some(({ ref, replaces, follows }) => objectAt(refs, ref) !== (replaces ?? follows ?? "")))
      return "lost";

    const remedy = remedyFor(stderr);
    const problem = `Cannot push ${updates.map(({ ref }) => ref.replace(/^refs\/\w+\//, "")).join(", ")}: ${stderr}`;
    if (remedy) throw new ReleaseError("push-refused", problem, remedy);
    const failure = new ReleaseError("push-refused", problem, "Nothing was pushed. Mend that, then run it again.");
    return again(retryDelay(stderr, tries), failure);
  };
  return retry(push, (seconds) => log.info(`The push did not go through; trying again in ${seconds} s.`));
}
