/** With placeholders, or computed from the branch's name. */
type BranchText = string | ((branch: string) => string);

/** One entry of `branches`, ready to be tried. */
export interface BranchRule {
  /** Null stands for the default branch. */
  matches: ((branch: string) => boolean) | null;
  prerelease?: boolean | BranchText;
  range?: boolean | BranchText;
  channel?: BranchText | false;
  distTag?: BranchText;
  latest?: boolean;
  identifiers?: readonly string[];
  when?: { env?: readonly string[]; clean?: boolean; branch?: (name: string) => boolean };
  tag?: boolean;
  publish?: boolean;
}

/** What branch rules may ask about the run, gathered beforehand so that planning stays pure. */
export interface RunFacts {
  env: Readonly<Record<string, string | undefined>>;
  /** Seconds since 1970. */
  now: number;
  isClean: boolean;
  /** The names of the branches that exist. */
  branches?: readonly string[];
}

/** What a branch releases. */
export interface Policy {
  /** `beta` for versions such as 1.3.0-beta.2. */
  prerelease: string | null;
  range: string | null;
  channel: string | null;
  /** The one that the config names for npm. */
  distTag?: string;
  identifiers: string[];
  publishes: boolean;
  /** Its stable versions are for a channel of their own, and not for everybody. */
  isSideChannel: boolean;
  /** Why it tags nothing, if so. */
  untagged: string | undefined;
  /** No entry of `branches` matches its name. */
  isUnlisted?: boolean;
}
