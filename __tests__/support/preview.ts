import { pullRequestEvent } from "./events.js";
import { startGitHub } from "./github/server.js";
import { succeed } from "./runner.js";

export async function withPullRequest(fields, files) {
  const github = await startGitHub();
  github.released("v1.2.3", { files });
  return { github, pull: github.openPullRequest(fields) };
}

export async function preview(github, pull, { name, ...options } = {}) {
  const run = await succeed(github, { event: pullRequestEvent(github, pull, { name }), ...options });
  return { ...run, comment: github.comments.findLast(({ number }) => number === pull.number)?.body };
}
