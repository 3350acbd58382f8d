import type {
  BranchPair,
  OpenPullRequest,
  OwnPullRequest,
  PullRequests,
  PullRequestSource,
  PullRequestText,
} from "../api.js";
import type { MergeMethod, MergeSettings } from "../types.js";
import type { GitLabClient } from "./client.js";
import type { MergeRequestData } from "./tracker.js";

interface ProjectData {
  merge_method?: "merge" | "rebase_merge" | "ff";
  squash_option?: "never" | "always" | "default_on" | "default_off";
  squash_commit_template?: string | null;
  merge_commit_template?: string | null;
}

const READ = "read the merge request";
const KEEP = "keep the release merge request current";

function toOwn({ iid, title, description, web_url }: MergeRequestData): OwnPullRequest {
  return { number: iid, title, body: description ?? "", url: web_url };
}

/** The merge request's own checkbox says which method comes first. */
function methodsOf({ merge_method, squash_option }: ProjectData, request: MergeRequestData): MergeMethod[] {
  const plain = merge_method === "ff" ? "rebase" : "merge";
  if (squash_option === "always") return ["squash"];
  if (squash_option === "never") return [plain];
  return request.squash ? ["squash", plain] : [plain, "squash"];
}

/** Of a commit template, only what it is made of is read. */
function settingsOf(project: ProjectData, request: MergeRequestData): MergeSettings {
  const [squash, merge] = [project.squash_commit_template ?? "%{title}", project.merge_commit_template ?? ""];
  const withoutDescription = /%\{(?:all_commits|first_)/.test(squash) ? "COMMIT_MESSAGES" : "BLANK";
  return {
    methods: methodsOf(project, request),
    squashTitle: squash.startsWith("%{first_") ? "COMMIT_OR_PR_TITLE" : "PR_TITLE",
    squashBody: squash.includes("%{description}") ? "PR_BODY" : withoutDescription,
    mergeTitle: merge.startsWith("%{title}") ? "PR_TITLE" : "MERGE_MESSAGE",
    mergeBody: merge.includes("%{description}") ? "PR_BODY" : "PR_TITLE",
  };
}

export class GitLabMergeRequests implements PullRequests {
  constructor(private readonly client: GitLabClient) {}

  async open(number: number): Promise<OpenPullRequest | undefined> {
    const [project, request] = await Promise.all([
      this.client.read<ProjectData>(READ, ""),
      this.client.read<MergeRequestData>(READ, `/merge_requests/${number}`),
    ]);
    if (request.state !== "opened") return undefined;
    const { title, description, target_branch: base, sha: head, has_conflicts: conflicts = false } = request;
    return { number, title, body: description ?? "", base, head, conflicts, settings: settingsOf(project, request) };
  }

  async from({ branch }: PullRequestSource): Promise<number[]> {
    return (await this.openFrom(branch)).map(({ iid }) => iid);
  }

  async own({ branch, base }: BranchPair): Promise<OwnPullRequest | undefined> {
    const found = (await this.openFrom(branch)).find(({ target_branch }) => target_branch === base);
    return found && toOwn(found);
  }

  async create({ branch, base }: BranchPair, { title, body }: PullRequestText): Promise<OwnPullRequest> {
    const fields = { source_branch: branch, target_branch: base, title, description: body };
    return toOwn(await this.client.write(KEEP, "POST", "/merge_requests", fields));
  }

  async edit({ number }: OwnPullRequest, { title, body }: PullRequestText): Promise<void> {
    await this.client.write(KEEP, "PUT", `/merge_requests/${number}`, { title, description: body });
  }

  async close({ number }: OwnPullRequest): Promise<void> {
    await this.client.write(KEEP, "PUT", `/merge_requests/${number}`, { state_event: "close" });
  }

  private async openFrom(branch: string): Promise<MergeRequestData[]> {
    const query = `state=opened&source_branch=${encodeURIComponent(branch)}`;
    const found = await this.client.all<MergeRequestData>(READ, `/merge_requests?${query}`);
    return found.filter((request) => request.source_project_id === request.target_project_id);
  }
}
