import { CommitParser, type ParserOptions } from "conventional-commits-parser";
import { isHigher, type Bump } from "./bump.js";

/** What a parser found in a message, with the commit's own details. Rules may ask about any of it. */
export type Fields = Readonly<Record<string, unknown>>;

export interface Rule {
  release: Bump;
  matches: (fields: Fields) => boolean;
  /** Completes "the commit …". */
  because: (fields: Fields) => string;
}

export interface Convention {
  parser: CommitParser;
  options: ParserOptions;
  /** Its header pattern takes any word for a type, so only the types that mean something fit. */
  needsKnownType: boolean;
  /** It has its own idea of a breaking footer. */
  hasOwnNotes: boolean;
  /** Default rules beside the usual ones. */
  rules: readonly Rule[];
  /** Brings two spellings of a header to one. */
  normalize?: (header: string) => string;
}

/** How a package's commit messages are read. */
export interface Grammar {
  conventions: readonly Convention[];
  rules: readonly Rule[];
  defaultRules: boolean;
  squashBodies: boolean;
  /** Whether the parsers need more than the header, which costs twice the time. */
  readsBodies: boolean;
}

export const HOUSEKEEPING_TYPES = ["build", "chore", "ci", "doc", "docs", "refactor", "style", "test", "tests"];
export const KNOWN_TYPES = new Set(["feat", "fix", "perf", "revert", ...HOUSEKEEPING_TYPES]);

export const CONVENTIONAL_OPTIONS: ParserOptions = {
  // The published preset's scope is greedy, and would swallow a subject such as "call foo(): …".
  headerPattern: /^([a-z][\w-]*)(?:\((.*?)\))?!?: +(\S.*)$/i,
  breakingHeaderPattern: /^([a-z][\w-]*)(?:\(([^()]*)\))?!: +(\S.*)$/i,
  headerCorrespondence: ["type", "scope", "subject"],
};

export function makeConvention(
  options: ParserOptions,
  traits: Partial<Omit<Convention, "parser" | "options">> = {},
): Convention {
  // With the default fieldPattern, a body line such as "-foo-" swallows the footers after it.
  const all = { fieldPattern: undefined, ...options };
  const usual = { needsKnownType: false, hasOwnNotes: false, rules: [] };
  return { parser: new CommitParser(all), options: all, ...usual, ...traits };
}

export const CONVENTIONAL: Grammar = {
  conventions: [makeConvention(CONVENTIONAL_OPTIONS, { needsKnownType: true })],
  rules: [],
  defaultRules: true,
  squashBodies: false,
  readsBodies: false,
};

export function fieldRule(field: string, value: string, release: Bump): Rule {
  const matches = (fields: Fields): boolean => {
    const found = fields[field];
    return field === "type" && typeof found === "string" ? found.toLowerCase() === value : found === value;
  };
  return { release, matches, because: () => `has ${field} ${value}` };
}

const fieldRules = (field: string, release: Bump, values: string[]): Rule[] =>
  values.map((value) => fieldRule(field, value, release));

/** One list serves all conventions, since each names its fields differently. */
export const DEFAULT_RULES: readonly Rule[] = [
  {
    release: "major",
    matches: ({ breaking }) => breaking === true,
    because: ({ bang }) => (bang ? 'is marked as breaking with "!"' : "has a BREAKING CHANGE footer"),
  },
  { release: "patch", matches: ({ revert }) => Boolean(revert), because: () => "is a revert" },
  ...fieldRules("type", "minor", ["feat"]),
  ...fieldRules("type", "patch", ["fix", "perf"]),
  ...fieldRules("emoji", "patch", [":racehorse:", ":bug:", ":penguin:", ":apple:", ":checkered_flag:"]),
  ...fieldRules("tag", "major", ["Breaking"]),
  ...fieldRules("tag", "minor", ["FEATURE", "New", "Update"]),
  ...fieldRules("tag", "patch", ["BUGFIX", "SECURITY", "Fix"]),
  ...fieldRules("component", "patch", ["perf", "deps"]),
];

/** The highest rule that matches. As in semantic-release, a later one that releases nothing overrules all but major. */
export function decidingRule(rules: readonly Rule[], fields: Fields): Rule | undefined {
  let deciding: Rule | undefined;
  for (const rule of rules) {
    if (deciding?.release === "major") break;
    if (rule.matches(fields) && (!deciding || rule.release === "none" || isHigher(rule.release, deciding.release)))
      deciding = rule;
  }
  return deciding;
}
