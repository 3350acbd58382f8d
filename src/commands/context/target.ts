import type { Tag } from "../../git/types.js";
import type { KnownRefs } from "../../history/read-refs.js";
import { fullerThan, isShort, releaseTags } from "../../plan/release-tags.js";
import { isStable } from "../../plan/versions.js";
import type { Target } from "../../release/target.js";
import type { ProjectPackage } from "../../workspace/packages.js";
import type { Session } from "./session.js";

type TargetSources = Pick<Session, "checkout" | "packages" | "options" | "run">;

/** A pushed tag that could be a floating one, or that lacks the form which the config asks for, gets no Release. */
function isNewRelease({ name }: Tag, own: ProjectPackage, { tags }: KnownRefs): boolean {
  const all = releaseTags(tags, own);
  const found = all.find((each) => each.name === name);
  if (!found || (own.config.tagFormat !== undefined && found.format !== own.tagFormat)) return false;
  return !isShort(found) || (found.spelling.includes(".") && !fullerThan(found, all).some(isStable));
}

function tagTarget({ checkout, packages }: TargetSources, refs: KnownRefs, name: string): Target {
  const tag = refs.tags.find((each) => each.name === name);
  if (!tag) return { head: checkout.head, branch: null, hold: `the tag ${name} is no longer on the remote` };
  if (packages.some((own) => isNewRelease(tag, own, refs))) return { head: tag.sha, branch: null, tag: name };
  const hold = `the tag ${name} is not a version in the form ${packages[0]?.tagFormat ?? ""}`;
  return { head: tag.sha, branch: null, hold };
}

export function findTarget(session: TargetSources, refs: KnownRefs): Target {
  const { checkout, options } = session;
  const { trigger } = session.run;
  const checkedOut = { head: checkout.head, branch: options.branch ?? checkout.branch };
  switch (trigger.kind) {
    case "branch":
      return { ...checkedOut, branch: checkedOut.branch ?? trigger.branch, fromEvent: trigger.sha === checkout.head };
    case "commit": {
      // A workflow_run event calls a pushed tag its "branch".
      const isTag = !refs.branches.has(trigger.branch) && refs.tags.some(({ name }) => name === trigger.branch);
      if (isTag) return tagTarget(session, refs, trigger.branch);
      return { head: trigger.sha, branch: trigger.branch, pullRequest: trigger.pullRequest, fromEvent: true };
    }
    case "tag":
      return tagTarget(session, refs, trigger.tag);
    case "queue":
      return { head: trigger.sha, branch: trigger.branch, pullRequest: trigger.pullRequest, queued: true };
    case "pull-request":
      return {
        ...checkedOut,
        hold: `pull request #${trigger.number} is still open, and without a token it cannot be previewed`,
      };
    case "hold":
      return { ...checkedOut, hold: trigger.why };
  }
}
