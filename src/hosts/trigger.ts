import type { PullRequestSource } from "./api.js";

/** What started this run, as far as it matters for releasing. */
export type Trigger =
  /** The checkout is what is released; the event's branch and commit tell what a detached one stands for. */
  | { kind: "branch"; branch: string | null; sha: string | null }
  /** The event names the commit to release, whatever is checked out. */
  | { kind: "commit"; branch: string; sha: string; pullRequest?: number }
  | { kind: "tag"; tag: string }
  | { kind: "queue"; branch: string; sha: string; pullRequest?: number }
  /** An open one. `isReadOnly` if its workflow gets no token that can write. */
  | { kind: "pull-request"; number: number; isReadOnly: boolean }
  /** Releases nothing. `source` leads to the pull request whose own run started this one. */
  | { kind: "hold"; why: string; source?: PullRequestSource };

export interface RunContext {
  trigger: Trigger;
  defaultBranch: string | null;
  runId: string | undefined;
  isRerun: boolean;
  /** Set if outsiders can start the run although it has the repository's token: the checkouts that are not theirs. */
  trusted?: { commits: string[]; branches: string[] };
}

export const NO_RUN: RunContext = {
  trigger: { kind: "branch", branch: null, sha: null },
  defaultBranch: null,
  runId: undefined,
  isRerun: false,
};
