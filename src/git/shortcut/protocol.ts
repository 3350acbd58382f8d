import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { basicCredentials } from "../../support/logger.js";
import { readUpTo } from "../../support/read-stream.js";

// Git begins each command with a request that asks what the server can do. Version 2 of its protocol works without that.

export interface Server {
  url: string;
  token: string;
}

const TIMEOUT_SECONDS = 20;
/** The answer is held in memory. Git itself takes any size. */
const MAX_BYTES = 64 * 1024 * 1024;
const END = "0000";
const SEPARATOR = "0001";

const packet = (text: string): string => `${(Buffer.byteLength(text) + 5).toString(16).padStart(4, "0")}${text}\n`;

/** Undefined unless the answer is whole. */
function packetsIn(answer: Buffer): Buffer[] | undefined {
  const packets: Buffer[] = [];
  for (let at = 0; at < answer.length;) {
    const header = answer.toString("latin1", at, at + 4);
    if (header === END) return packets;
    const length = header === SEPARATOR ? 4 : Number(`0x${header}`);
    if (!(length >= 4)) return undefined;
    if (length > 4) packets.push(answer.subarray(at + 4, at + length));
    at += length;
  }
  return undefined;
}

async function bodyOf(response: IncomingMessage): Promise<Buffer> {
  const body = await readUpTo(response, MAX_BYTES);
  if (body.length > MAX_BYTES) throw new Error("the answer is very long");
  return response.headers["content-encoding"] === "gzip" ? (await import("node:zlib")).gunzipSync(body) : body;
}

/** Sends one command in one request, and returns the packets of the answer. Throws if that does not work. */
export async function askServer({ url, token }: Server, command: string, args: readonly string[]): Promise<Buffer[]> {
  // This is a run's first request, and `fetch` takes longer to start than these.
  const { request } = await (url.startsWith("https:") ? import("node:https") : import("node:http"));
  const asking = request(`${url.replace(/\/$/, "")}/git-upload-pack`, {
    method: "POST",
    headers: {
      authorization: `basic ${basicCredentials(token)}`,
      accept: "application/x-git-upload-pack-result",
      "accept-encoding": "gzip",
      "content-type": "application/x-git-upload-pack-request",
      "git-protocol": "version=2",
      "user-agent": "git/release-action",
    },
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  });
  asking.end(`${packet(`command=${command}`)}${SEPARATOR}${args.map(packet).join("")}${END}`);
  const [response] = (await once(asking, "response")) as [IncomingMessage];
  // From here on, a failure shows in the answer.
  asking.on("error", () => undefined);
  const packets = packetsIn(await bodyOf(response));
  if (response.statusCode !== 200 || !packets)
    throw new Error(`the answer, with status ${response.statusCode ?? 0}, is cut short or is not git's`);
  return packets;
}
