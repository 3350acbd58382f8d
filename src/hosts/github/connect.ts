import type { HostApi } from "../api.js";
import { GitHubClient, type GitHubClientOptions } from "./client.js";
import { GitHubDiscussions } from "./discussions.js";
import { GitHubPullRequests } from "./pull-requests.js";
import { GitHubReleases } from "./releases.js";
import { GitHubTracker } from "./tracker.js";

export function connectGitHub(options: GitHubClientOptions): HostApi {
  const client = new GitHubClient(options);
  return {
    tracker: new GitHubTracker(client),
    releases: new GitHubReleases(client),
    pullRequests: new GitHubPullRequests(client),
    discussions: new GitHubDiscussions(client),
  };
}
