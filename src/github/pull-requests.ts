import type { Comment, OpenPullRequest, PullRequests, PullRequestSource } from "../host/host.js";
import { MERGE_METHODS, type MergeSettings } from "../plan/simulate-merge.js";
import type { Client } from "./client.js";
import { needs, type Purpose } from "./explain-failure.js";
import { queryRepository, queryViewer, withheld } from "./graphql.js";

interface ProposalFields {
  squashMergeAllowed: boolean;
  mergeCommitAllowed: boolean;
  rebaseMergeAllowed: boolean;
  squashMergeCommitTitle: MergeSettings["squashTitle"];
  squashMergeCommitMessage: MergeSettings["squashBody"];
  mergeCommitTitle: MergeSettings["mergeTitle"];
  mergeCommitMessage: MergeSettings["mergeBody"];
  pullRequest: {
    state: string;
    title: string;
    body: string;
    baseRefName: string;
    headRefOid: string;
    mergeable: string;
  } | null;
}

interface PullRequestData {
  number: number;
  head: { ref: string; sha: string; repo: { full_name: string } | null };
}

interface CommentData {
  id: number;
  body?: string;
  user: { login: string; type?: string } | null;
}

const READ: Purpose = { action: "read the pull request", ifDenied: needs("pull-requests: read") };
const COMMENT: Purpose = { action: "comment on the pull request", ifDenied: needs("pull-requests: write") };

const SETTINGS = `squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed
  squashMergeCommitTitle squashMergeCommitMessage mergeCommitTitle mergeCommitMessage`;

export class GitHubPullRequests implements PullRequests {
  private viewer: Promise<string> | undefined;

  constructor(private readonly client: Client) {}

  async open(number: number): Promise<OpenPullRequest | undefined> {
    const selection = `${SETTINGS} pullRequest(number: ${number}) { state title body baseRefName headRefOid mergeable }`;
    const fields = await queryRepository<ProposalFields>(this.client, READ, selection);
    if (!fields.pullRequest) throw withheld(READ);
    const { state, title, body, baseRefName, headRefOid, mergeable } = fields.pullRequest;
    if (state !== "OPEN") return undefined;
    const allowed = {
      squash: fields.squashMergeAllowed,
      merge: fields.mergeCommitAllowed,
      rebase: fields.rebaseMergeAllowed,
    };
    const settings = {
      methods: MERGE_METHODS.filter((method) => allowed[method]),
      squashTitle: fields.squashMergeCommitTitle,
      squashBody: fields.squashMergeCommitMessage,
      mergeTitle: fields.mergeCommitTitle,
      mergeBody: fields.mergeCommitMessage,
    };
    return {
      number,
      title,
      body,
      base: baseRefName,
      head: headRefOid,
      conflicts: mergeable === "CONFLICTING",
      settings,
    };
  }

  async from({ slug, branch, sha }: PullRequestSource): Promise<number[]> {
    const head = `${slug.split("/")[0] ?? ""}:${branch}`;
    const numbers: number[] = [];
    for await (const page of this.client.pages<PullRequestData>(READ, "/pulls", { state: "open", head })) {
      // GitHub ignores a filter that it cannot resolve, so each answer is checked.
      const matches = ({ head: { ref, repo, sha: tip } }: PullRequestData): boolean =>
        ref === branch && repo?.full_name.toLowerCase() === slug.toLowerCase() && tip === (sha ?? tip);
      numbers.push(...page.filter(matches).map(({ number }) => number));
    }
    return numbers;
  }

  async ownComments(number: number, start: string): Promise<Comment[]> {
    const comments: Comment[] = [];
    for await (const page of this.client.pages<CommentData>(READ, `/issues/${number}/comments`)) {
      for (const { id, body = "", user } of page) {
        if (user && body.startsWith(start) && (await this.isViewer(user))) comments.push({ id, body });
      }
    }
    return comments;
  }

  async comment(number: number, body: string): Promise<Comment> {
    const { id } = await this.client.write<CommentData>(COMMENT, "POST", `/issues/${number}/comments`, { body });
    return { id, body };
  }

  async editComment({ id }: Comment, body: string): Promise<Comment> {
    await this.client.write(COMMENT, "PATCH", `/issues/comments/${id}`, { body });
    return { id, body };
  }

  async deleteComment({ id }: Comment): Promise<void> {
    await this.client.remove(COMMENT, `/issues/comments/${id}`);
  }

  /** GraphQL may leave out the "[bot]" that REST puts after an App's name. */
  private async isViewer({ login, type }: NonNullable<CommentData["user"]>): Promise<boolean> {
    const viewer = await (this.viewer ??= queryViewer(this.client, READ));
    return login === viewer || (type === "Bot" && login === `${viewer}[bot]`);
  }
}
