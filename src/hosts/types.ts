export interface Issue {
  number: number;
  labels: readonly string[];
  /** `owner/name`, if the issue belongs to another repository. */
  elsewhere?: string;
}

export interface Author {
  login: string;
  isBot: boolean;
}

export interface PullRequest {
  number: number;
  title: string;
  body: string;
  author: Author | null;
  labels: readonly string[];
  closes: readonly Issue[];
  /** The branch that it comes from, unless that is in a fork, and the one that it goes into. */
  ownBranch?: string;
  base?: string;
  /** On GitLab, where its number is not one of the issues'. */
  isMergeRequest?: boolean;
}

export interface Repository {
  /** `owner/name` */
  slug: string;
  serverUrl: string;
  isGitLab?: boolean;
}
