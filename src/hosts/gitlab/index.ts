import { UsageError } from "../../support/errors.js";
import type { Host, HostedRun, Trigger } from "../host.js";
import type { HostStyle } from "../types.js";

const style: HostStyle = { noun: "merge request", sign: "!", pagePrefix: "-/", pullRequestPage: "merge_requests" };

function triggerOf(env: NodeJS.ProcessEnv): Trigger {
  const { CI_MERGE_REQUEST_IID: request, CI_COMMIT_TAG: tag, CI_COMMIT_BRANCH: branch = null } = env;
  const isReadOnly = env.CI_MERGE_REQUEST_SOURCE_PROJECT_ID !== env.CI_MERGE_REQUEST_PROJECT_ID;
  if (request) return { kind: "pull-request", number: Number(request), isReadOnly };
  if (env.CI_PIPELINE_SOURCE === "external_pull_request_event")
    return { kind: "hold", why: "the pipeline is for a pull request elsewhere" };
  return tag ? { kind: "tag", tag } : { kind: "branch", branch, sha: env.CI_COMMIT_SHA ?? null };
}

function locate(env: NodeJS.ProcessEnv): HostedRun {
  const { CI_SERVER_URL: serverUrl = "", CI_API_V4_URL: apiUrl = `${serverUrl}/api/v4` } = env;
  // A fork's pipeline runs in the fork, but its merge request is the parent's.
  const slug = env.CI_MERGE_REQUEST_PROJECT_PATH ?? env.CI_PROJECT_PATH;
  if (!URL.canParse(serverUrl) || !slug) {
    const fix = "Pass GitLab's variables on to this command.";
    throw new UsageError("bad-environment", "GITLAB_CI is set, but CI_SERVER_URL or CI_PROJECT_PATH is not.", fix);
  }
  return {
    serverUrl,
    repository: { slug, serverUrl, style },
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

export const gitLab: Host = {
  name: "GitLab",
  tokenVariables: ["GITLAB_TOKEN", "GL_TOKEN"],
  hasDrafts: false,
  hasLatest: false,
  isRunning: (env) => env.GITLAB_CI === "true",
  locate,
};
