import type { HostApi } from "../api.js";
import { GitLabClient, type GitLabClientOptions } from "./client.js";
import { GitLabDiscussions } from "./discussions.js";
import { GitLabMergeRequests } from "./merge-requests.js";
import { GitLabReleases } from "./releases.js";
import { GitLabTracker } from "./tracker.js";

export function connectGitLab(options: GitLabClientOptions): HostApi {
  const client = new GitLabClient(options);
  return {
    tracker: new GitLabTracker(client),
    releases: new GitLabReleases(client),
    pullRequests: new GitLabMergeRequests(client),
    discussions: new GitLabDiscussions(client),
  };
}
