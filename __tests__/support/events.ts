import { SLUG } from "./github/project.js";

/** An event whose ref and checkout are the default branch's tip. */
export function onDefaultBranch(github, name, payload = {}) {
  return { name, ref: `refs/heads/${github.defaultBranch}`, sha: github.tip(), payload, checkout: {} };
}

export function tagEvent(github, tag) {
  const sha = github.commitOf(tag);
  return { name: "push", ref: `refs/tags/${tag}`, sha, payload: {}, checkout: { branch: null, sha } };
}

/** As on GitHub, an open pull request is checked out as a trial merge, and pull_request_target gets the default branch. */
export function pullRequestEvent(
  github,
  pull,
  { name = "pull_request", action = pull.state === "OPEN" ? "synchronize" : "closed" } = {},
) {
  const pull_request = {
    number: pull.number,
    state: pull.state === "OPEN" ? "open" : "closed",
    merged: pull.state === "MERGED",
    merge_commit_sha: pull.mergeCommit,
    base: { ref: pull.base, sha: github.tip(pull.base) },
    head: { ref: pull.branch, sha: pull.head, repo: { full_name: pull.fork ?? SLUG } },
  };
  const payload = { action, number: pull.number, pull_request };
  if (name === "pull_request_target") return onDefaultBranch(github, name, payload);
  if (pull.mergeCommit)
    return {
      name,
      ref: pull.base,
      sha: pull.mergeCommit,
      payload,
      checkout: { branch: pull.base, sha: pull.mergeCommit },
    };
  const sha = github.inWorkTree(pull_request.base.sha, (git) =>
    git(["merge", "--quiet", "--no-ff", "--no-edit", pull.head]),
  );
  const ref = `refs/pull/${pull.number}/merge`;
  github.git(["update-ref", ref, sha]);
  return { name, ref, sha, payload, checkout: { branch: null, sha } };
}

export function workflowRunEvent(github, run = {}) {
  const defaults = { event: "push", conclusion: "success", head_branch: github.defaultBranch, head_sha: github.tip() };
  return onDefaultBranch(github, "workflow_run", {
    workflow_run: { ...defaults, head_repository: { full_name: SLUG }, pull_requests: [], ...run },
  });
}
