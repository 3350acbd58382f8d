import type { EdgeChange } from "../shallow-edge.js";
import { askServer, type Server } from "./protocol.js";

const OBJECT_AND_NAME = /^([0-9a-f]{40}) (\S+)(?: peeled:([0-9a-f]{40}))?\n?$/;

/** The refs that start with one of the prefixes, as `git ls-remote` prints them. That would have the server send every tag. */
export async function listRefs(server: Server, prefixes: readonly string[]): Promise<string> {
  const packets = await askServer(server, "ls-refs", ["peel", ...prefixes.map((each) => `ref-prefix ${each}`)]);
  const lines: string[] = [];
  for (const packet of packets) {
    const [, object, name = "", peeled] = OBJECT_AND_NAME.exec(packet.toString()) ?? [];
    if (!object) throw new Error("the answer is no list of refs");
    lines.push(`${object}\t${name}`, ...(peeled ? [`${peeled}\t${name}^{}`] : []));
  }
  return lines.join("\n");
}

export interface Wanted {
  /** Commits or tag objects. */
  objects: readonly string[];
  depth: number;
  /** The commit that is checked out, and those at which the clone's history ends. */
  head: string;
  edge: ReadonlySet<string>;
}

export interface Download extends EdgeChange {
  pack: Buffer;
}

/** The first byte of each packet of a pack. */
const BANDS = { data: 1, progress: 2 };

function edgeChangeIn(lines: readonly string[]): EdgeChange {
  const added: string[] = [];
  const removed: string[] = [];
  for (const line of lines.filter((each) => each !== "shallow-info")) {
    const [, change, sha] = /^(shallow|unshallow) ([0-9a-f]{40})$/.exec(line) ?? [];
    if (!sha) throw new Error("the answer does not say where the history ends");
    (change === "shallow" ? added : removed).push(sha);
  }
  return { added, removed };
}

/** What `git fetch --depth --filter=blob:none` would bring, and the objects of the tags on those commits. */
export async function downloadCommits(server: Server, { objects, depth, head, edge }: Wanted): Promise<Download> {
  const packets = await askServer(server, "fetch", [
    "no-progress",
    "ofs-delta",
    "include-tag",
    ...[...edge].map((sha) => `shallow ${sha}`),
    `deepen ${depth}`,
    "filter blob:none",
    ...objects.map((object) => `want ${object}`),
    `have ${head}`,
    "done",
  ]);
  const textOf = (packet: Buffer): string => packet.toString().trimEnd();
  const start = packets.findIndex((packet) => textOf(packet) === "packfile");
  const pieces = packets.slice(start + 1).filter(([band]) => band !== BANDS.progress);
  if (start < 0 || pieces.some(([band]) => band !== BANDS.data)) throw new Error("the answer holds no whole pack");
  return {
    pack: Buffer.concat(pieces.map((piece) => piece.subarray(1))),
    ...edgeChangeIn(packets.slice(0, start).map(textOf)),
  };
}
