export const MERGE_METHODS = ["squash", "merge", "rebase"] as const;

export type MergeMethod = (typeof MERGE_METHODS)[number];

/** How a repository merges, in the words of GitHub's settings. */
export interface MergeSettings {
  /** In the order of MERGE_METHODS. */
  methods: readonly MergeMethod[];
  squashTitle: "PR_TITLE" | "COMMIT_OR_PR_TITLE";
  squashBody: "PR_BODY" | "COMMIT_MESSAGES" | "BLANK";
  mergeTitle: "PR_TITLE" | "MERGE_MESSAGE";
  mergeBody: "PR_BODY" | "PR_TITLE" | "BLANK";
}

export const DEFAULT_MERGE_SETTINGS: MergeSettings = {
  methods: MERGE_METHODS,
  squashTitle: "COMMIT_OR_PR_TITLE",
  squashBody: "COMMIT_MESSAGES",
  mergeTitle: "MERGE_MESSAGE",
  mergeBody: "PR_TITLE",
};
