import type { Host } from "../host/host.js";
import { Client, type ClientOptions } from "./client.js";
import { GitLabDiscussions } from "./discussions.js";
import { GitLabMergeRequests } from "./merge-requests.js";
import { GitLabReleases } from "./releases.js";
import { GitLabTracker } from "./tracker.js";

export function connectGitLab(options: ClientOptions): Host {
  const client = new Client(options);
  return {
    tracker: new GitLabTracker(client),
    releases: new GitLabReleases(client),
    pullRequests: new GitLabMergeRequests(client),
    discussions: new GitLabDiscussions(client),
  };
}
