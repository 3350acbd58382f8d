import { createHash } from "node:crypto";
import { CONVENTIONAL } from "../../src/commits/grammar.js";
import { GITHUB_STYLE } from "../../src/hosts/github/location.js";
import { DEFAULT_BRANCH_RULES } from "../../src/plan/branches.js";
import { planRelease } from "../../src/plan/plan-release.js";

export const REPOSITORY = { slug: "acme/widget", serverUrl: "https://github.com", style: GITHUB_STYLE };

export const PACKAGE = {
  name: "widget",
  path: ".",
  tagFormat: "v{{version}}",
  initialVersion: "1.0.0",
  defaultBump: "none",
  labels: {},
  commits: true,
  grammar: CONVENTIONAL,
  zeroMajor: "graduate",
  floatingTags: [],
  branches: DEFAULT_BRANCH_RULES,
  notes: {},
};

/** Builds the planner's input in memory. */
export class HistoryBuilder {
  branch = "main";
  defaultBranch = "main";
  repository = REPOSITORY;
  graph = new Map();
  commits = new Map();
  pullRequests = new Map();
  issues = new Map();
  tags = [];
  head = undefined;
  numbers = 0;

  commit(message, parents = this.head ? [this.head] : []) {
    const sha = createHash("sha1").update(String(this.graph.size)).digest("hex");
    this.graph.set(sha, parents);
    this.commits.set(sha, { sha, parents, message, committerEmail: "developer@example.com", committedAt: 0 });
    return (this.head = sha);
  }

  tag(name, sha = this.head) {
    this.tags.push({ name, sha, object: sha });
  }

  issue(labels) {
    const issue = { number: ++this.numbers, labels };
    this.issues.set(issue.number, issue);
    return issue;
  }

  /** Lands commits as one pull request: in a row, or with `merge` behind a merge commit. */
  pullRequest({
    title = "A change",
    commits = [title],
    body = "",
    labels = [],
    closes = [],
    author = "contributor",
    merge,
  }) {
    const number = ++this.numbers;
    const base = this.head;
    const shas = commits.map((message) => this.commit(message));
    if (merge) shas.push(this.commit(`Merge pull request #${number} from acme/topic\n\n${title}`, [base, this.head]));
    const pullRequest = { number, title, body, labels, closes, author: { login: author, isBot: false } };
    for (const sha of shas) this.pullRequests.set(sha, pullRequest);
    return { number, shas };
  }

  plan(settings = {}, request = {}) {
    return planRelease(this, [{ ...PACKAGE, ...settings }], request)[0];
  }
}

/** A history with one release, followed by the given commits. */
export function since(tag, ...messages) {
  const history = new HistoryBuilder();
  history.commit("feat: the first feature");
  if (tag) history.tag(tag);
  for (const message of messages) history.commit(message);
  return history;
}
