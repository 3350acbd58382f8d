import type { KnownRefs } from "../../history/read-refs.js";
import { versionTags } from "../../plan/versions.js";
import type { Target } from "../../release/target.js";
import type { Session } from "./session.js";

type TargetSources = Pick<Session, "checkout" | "packages" | "options" | "run">;

function tagTarget({ checkout, packages }: TargetSources, refs: KnownRefs, name: string): Target {
  const tag = refs.tags.find((each) => each.name === name);
  if (!tag) return { head: checkout.head, branch: null, hold: `the tag ${name} is no longer on the remote` };
  if (packages.some(({ tagFormat }) => versionTags([tag], tagFormat).length > 0)) {
    return { head: tag.sha, branch: null, tag: name };
  }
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
