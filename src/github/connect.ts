import type { Host } from "../host/host.js";
import { Client, type ClientOptions } from "./client.js";
import { GitHubDiscussions } from "./discussions.js";
import { GitHubPullRequests } from "./pull-requests.js";
import { GitHubReleases } from "./releases.js";
import { GitHubTracker } from "./tracker.js";

export function connectGitHub(options: ClientOptions): Host {
  const client = new Client(options);
  return {
    tracker: new GitHubTracker(client),
    releases: new GitHubReleases(client),
    pullRequests: new GitHubPullRequests(client),
    discussions: new GitHubDiscussions(client),
  };
}
