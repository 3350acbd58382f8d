import type { Platform } from "../host.js";
import { NO_RUN, type RunContext } from "../trigger.js";
import { readWorkflowRun } from "./event.js";
import { locateGitHub, repositoryAt } from "./location.js";

/** An event says nothing about a checkout of some other repository, but for whether it may release at all. */
function foreignRun(run: RunContext): RunContext {
  const mayRelease = ["branch", "commit", "tag"].includes(run.trigger.kind);
  return {
    ...run,
    trigger: mayRelease ? NO_RUN.trigger : { kind: "hold", why: "this event does not release" },
    defaultBranch: null,
  };
}

export function gitHubPlatform(env: NodeJS.ProcessEnv, remoteUrl: string | undefined): Platform {
  const location = locateGitHub(env);
  const { serverUrl } = location;
  const ofWorkflow = env.GITHUB_REPOSITORY ? { slug: env.GITHUB_REPOSITORY, serverUrl } : null;
  const repository = (remoteUrl === undefined ? null : repositoryAt(remoteUrl, serverUrl)) ?? ofWorkflow;
  const run = env.GITHUB_EVENT_NAME ? readWorkflowRun(env) : NO_RUN;
  const isEventsOwn = !ofWorkflow || ofWorkflow.slug.toLowerCase() === repository?.slug.toLowerCase();
  return {
    serverUrl,
    repository,
    run: isEventsOwn ? run : foreignRun(run),
    connect: async (token, { slug }, log) =>
      (await import("./connect.js")).connectGitHub({ ...location, token, slug, log }),
  };
}
