import type { Graph } from "../plan/graph.js";
import { batches, unique } from "../support/collections.js";
import type { Git } from "./git.js";
import type { Commit } from "./types.js";

// Without the second option, a partial clone would download a missing commit with all of its history.
const SKIP_MISSING = ["--ignore-missing", "--missing=allow-any"];

/** Bounds the copies of git's output that are in memory at one time. */
const COMMITS_AT_ONCE = 10_000;

/** The newest `limit` commits that the tips lead to. Tips that this clone lacks are left out. */
export async function readGraph(git: Git, tips: readonly string[], limit = Infinity): Promise<Map<string, string[]>> {
  const window = Number.isFinite(limit) ? [`--max-count=${limit}`] : [];
  const lines = await git.lines(["rev-list", ...SKIP_MISSING, "--parents", ...window, "--stdin"], { input: tips });
  const graph = new Map<string, string[]>();
  for (const line of lines) {
    // A slice is as long as it needs to be, while a rest element leaves room for sixteen more.
    const shas = line.split(" ");
    graph.set(shas[0] ?? "", shas.slice(1));
  }
  return graph;
}

/** Those of the commits and tag objects that this clone lacks. */
export async function missingObjects(git: Git, objects: readonly string[]): Promise<string[]> {
  if (objects.length === 0) return [];
  const options = [...SKIP_MISSING, "--no-walk", "--objects", "--filter=tree:0", "--stdin"];
  const lines = await git.lines(["rev-list", ...options], { input: objects });
  const present = new Set(lines.map((line) => line.split(" ")[0]));
  return objects.filter((object) => !present.has(object));
}

/** For each commit, its hash and then what these placeholders of `git log` stand for. */
export async function readFields(
  git: Git,
  shas: readonly string[],
  placeholders: readonly string[],
): Promise<string[][]> {
  const format = `--format=${["%H", ...placeholders].join("%x00")}`;
  const args = ["log", "--no-walk=unsorted", "--no-notes", "--no-mailmap", "-z", format, "--stdin"];
  const fields = (await git.run(args, { input: shas })).split("\0").slice(0, -1);
  return batches(fields, placeholders.length + 1);
}

export async function readCommits(git: Git, shas: readonly string[], graph: Graph): Promise<Map<string, Commit>> {
  const commits = new Map<string, Commit>();
  const authors = new Map<string, Commit["author"]>();
  const read = async (some: readonly string[]): Promise<void> => {
    const records = await readFields(git, some, ["%ce", "%ct", "%an", "%ae", "%B"]);
    for (const [sha = "", committerEmail = "", time, name = "", email = "", message = ""] of records) {
      const author = authors.get(`${name} <${email}>`) ?? { name, email };
      authors.set(`${name} <${email}>`, author);
      const parents = graph.get(sha) ?? [];
      commits.set(sha, { sha, parents, message, author, committerEmail, committedAt: Number(time) });
    }
  };
  for (const some of batches(shas, COMMITS_AT_ONCE)) await read(some);
  return commits;
}

/** As a commit's object names them. Other commands of git show none at the edge of a shallow clone. */
export function parentsIn(object: string): string[] {
  const [header = ""] = object.split("\n\n", 1);
  return header.match(/(?<=^parent )\w+$/gm) ?? [];
}

export function withFirstParent(sha: string, graph: Graph): string[] {
  return [sha, ...(graph.get(sha)?.slice(0, 1) ?? [])];
}

/** Each commit's files, a move counting on both sides. A merge has none, unless it is to stand for all that it brought. */
export async function readTouchedFiles(
  git: Git,
  shas: readonly string[],
  graph: Graph,
  withMerges: boolean,
): Promise<Map<string, string[]>> {
  const files = new Map<string, string[]>();
  const asked = shas.filter((sha) => withMerges || (graph.get(sha)?.length ?? 0) < 2);
  if (asked.length === 0) return files;
  const input = asked.map((sha) => withFirstParent(sha, graph).join(" "));
  const output = ["-z", "--always", "--name-only", "--format=%H%x0a"];
  const options = ["-r", "--root", "--no-renames", "--ignore-submodules=none", ...output];
  let current: string[] = [];
  for (const field of (await git.run(["diff-tree", "--stdin", ...options], { input })).split("\0")) {
    const next = asked[files.size];
    // A line break separates a commit from its first file.
    if (next !== undefined && field === `${next}\n`) {
      current = [];
      files.set(next, current);
    } else if (field !== "") current.push(current.length === 0 ? field.slice(1) : field);
  }
  return files;
}

/** A file's content in a commit, or undefined if the commit has no such file. `name` is from the top, with slashes. */
export async function readFileAt(git: Git, sha: string, name: string): Promise<Buffer | undefined> {
  const listed = await git.run(["ls-tree", "-z", "--full-tree", sha, "--", `:(literal)${name}`], {
    fetchContents: true,
  });
  const blob = /^100\d+ blob (\w+)\t/.exec(listed)?.[1];
  return blob === undefined ? undefined : git.bytes(["cat-file", "blob", blob], { fetchContents: true });
}

/** The contents of the objects, or of none if the clone lacks one. */
export async function readObjects(git: Git, objects: readonly string[]): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  if (objects.length === 0) return contents;
  const { ok, stdout } = await git.attempt(["cat-file", "--batch"], { input: objects });
  for (let at = 0; ok && at < stdout.length;) {
    const start = stdout.indexOf("\n", at) + 1;
    const [object = "", , size] = stdout.toString("utf8", at, start - 1).split(" ");
    if (size === undefined) return new Map();
    contents.set(object, stdout.subarray(start, start + Number(size)));
    at = start + Number(size) + 1;
  }
  return contents;
}

/** The top folders of the commits and of their first parents, as far as the clone has those commits. */
export async function treesOf(git: Git, shas: readonly string[], graph: Graph): Promise<string[]> {
  const input = unique(shas.flatMap((sha) => withFirstParent(sha, graph)));
  if (input.length === 0) return [];
  return unique(await git.lines(["log", "--no-walk=unsorted", "--format=%T", "--stdin"], { input }));
}

/** The objects of those of the named files that a commit has. */
export async function blobsAt(git: Git, sha: string, names: readonly string[]): Promise<Map<string, string>> {
  const wanted = new Set(names);
  const records = (await git.run(["ls-tree", "-r", "-z", "--full-tree", sha], { fetchContents: true })).split("\0");
  return new Map(
    records.flatMap((record) => {
      const [, object = "", name = ""] = /^100\d+ blob (\w+)\t(.*)$/s.exec(record) ?? [];
      return wanted.has(name) ? [[name, object] as const] : [];
    }),
  );
}
