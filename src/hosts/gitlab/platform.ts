import { UsageError } from "../../support/errors.js";
import type { Platform } from "../host.js";
import type { Trigger } from "../trigger.js";

export const isGitLab = (env: NodeJS.ProcessEnv): boolean => env.GITLAB_CI === "true";

function triggerOf(env: NodeJS.ProcessEnv): Trigger {
  const {
    CI_MERGE_REQUEST_IID: request,
    CI_COMMIT_TAG: tag,
    CI_COMMIT_BRANCH: branch = null,
    CI_COMMIT_SHA: sha = null,
  } = env;
  if (request)
    return {
      kind: "pull-request",
      number: Number(request),
      isReadOnly: env.CI_MERGE_REQUEST_SOURCE_PROJECT_ID !== env.CI_MERGE_REQUEST_PROJECT_ID,
    };
  if (env.CI_PIPELINE_SOURCE === "external_pull_request_event")
    return { kind: "hold", why: "the pipeline is for a pull request elsewhere" };
  return tag ? { kind: "tag", tag } : { kind: "branch", branch, sha };
}

export function gitLabPlatform(env: NodeJS.ProcessEnv): Platform {
  const { CI_SERVER_URL: serverUrl = "", CI_API_V4_URL: apiUrl = `${serverUrl}/api/v4` } = env;
  // A fork's pipeline runs in the fork, but its merge request is the parent's.
  const slug = env.CI_MERGE_REQUEST_PROJECT_PATH ?? env.CI_PROJECT_PATH;
  if (!URL.canParse(serverUrl) || !slug)
    throw new UsageError(
      "GITLAB_CI is set, but CI_SERVER_URL or CI_PROJECT_PATH is not.",
      "Pass GitLab's variables on to this command.",
    );
  return {
    serverUrl,
    repository: { slug, serverUrl, isGitLab: true },
    // GitLab does not count a job's attempts, so any job of the pipeline that released may be a retry.
    run: {
      trigger: triggerOf(env),
      defaultBranch: env.CI_DEFAULT_BRANCH ?? null,
      runId: env.CI_PIPELINE_ID,
      isRerun: env.CI_PIPELINE_ID !== undefined,
    },
    connect: async (token, repository, log) =>
      (await import("./connect.js")).connectGitLab({ apiUrl, token, repository, log }),
  };
}
