import type { Graph } from "../plan/graph.js";
import { readFields, withFirstParent } from "./commits.js";
import type { Git } from "./git.js";

/** A path's object before and after a commit. All zeros stand for none. */
type PathChange = readonly [before: string, after: string];

export interface RawDiff {
  files: Map<string, PathChange>;
  folders: Map<string, PathChange>;
}

/** What tells whether two commits make the same change. */
export interface Trace {
  sha: string;
  tree: string;
  /** Who wrote it and when, which a rebase and a cherry-pick keep. */
  authorship: string;
  authoredAt: number;
  committedAt: number;
  message: string;
  files: ReadonlyMap<string, PathChange>;
}

export const isAbsent = (object: string): boolean => /^0+$/.test(object);

/** Against each commit's first parent. It takes trees, and no file contents. */
export async function readRawDiffs(git: Git, shas: readonly string[], graph: Graph): Promise<Map<string, RawDiff>> {
  const diffs = new Map<string, RawDiff>();
  if (shas.length === 0) return diffs;
  const input = shas.map((sha) => withFirstParent(sha, graph).join(" "));
  const options = ["-r", "-t", "--root", "--raw", "--no-abbrev", "--no-renames", "-z", "--always", "--format=%H"];
  const fields = (await git.run(["diff-tree", "--stdin", ...options], { input })).split("\0");
  let diff: RawDiff | undefined;
  for (let at = 0; at < fields.length; at += 1) {
    const field = fields[at]?.trim() ?? "";
    if (field.startsWith(":")) {
      const [oldMode, newMode, before = "", after = ""] = field.slice(1).split(" ");
      at += 1;
      const changes = oldMode === "040000" || newMode === "040000" ? diff?.folders : diff?.files;
      changes?.set(fields[at] ?? "", [before, after]);
    } else if (field !== "") {
      diff = { files: new Map(), folders: new Map() };
      diffs.set(field, diff);
    }
  }
  return diffs;
}

export async function readTraces(git: Git, shas: readonly string[], graph: Graph): Promise<Map<string, Trace>> {
  if (shas.length === 0) return new Map();
  const [records, diffs] = await Promise.all([
    readFields(git, shas, ["%T", "%ae", "%at", "%ct", "%B"]),
    readRawDiffs(git, shas, graph),
  ]);
  const traces = records.map(([sha = "", tree = "", email = "", authored = "", committed, message = ""]): Trace => ({
    sha,
    tree,
    authorship: `${email} ${authored}`,
    authoredAt: Number(authored),
    committedAt: Number(committed),
    message,
    files: diffs.get(sha)?.files ?? new Map(),
  }));
  return new Map(traces.map((trace) => [trace.sha, trace]));
}
