/** What started this run, as far as it matters for releasing. */
export type Trigger =
  /** The checkout is what is released; the event's branch and commit tell what a detached one stands for. */
  | { kind: "branch"; branch: string | null; sha: string | null }
  /** The event names the commit to release, whatever is checked out. */
  | { kind: "commit"; branch: string; sha: string; pullRequest?: number }
  | { kind: "tag"; tag: string }
  | { kind: "queue"; branch: string; sha: string; pullRequest?: number }
  | { kind: "pull-request"; number: number }
  | { kind: "hold"; why: string };

export interface RunContext {
  trigger: Trigger;
  defaultBranch: string | null;
  runId: string | undefined;
  isRerun: boolean;
}

export const NO_RUN: RunContext = {
  trigger: { kind: "branch", branch: null, sha: null },
  defaultBranch: null,
  runId: undefined,
  isRerun: false,
};
