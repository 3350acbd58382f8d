import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { cleanEnv } from "../git.js";

/** In version 2 of the protocol a fetch begins with the server's abilities, which are the same for every repository. */
let abilities;

async function runService(service, args, { headers, body }) {
  const env = { ...cleanEnv, GIT_PROTOCOL: headers["git-protocol"] ?? "" };
  const child = spawn("git", [service, "--stateless-rpc", ...args], { env, stdio: ["pipe", "pipe", "ignore"] });
  child.stdin.on("error", () => undefined).end(headers["content-encoding"] === "gzip" ? gunzipSync(body) : body);
  return (await Promise.all([buffer(child.stdout), once(child, "close")]))[0];
}

async function advertise(service, project, request) {
  const ask = () => runService(service, ["--advertise-refs", project.folder], request);
  if (service === "upload-pack" && request.headers["git-protocol"] === "version=2") return (abilities ??= await ask());
  const line = `# service=git-${service}\n`;
  return Buffer.concat([Buffer.from(`${(line.length + 4).toString(16).padStart(4, "0")}${line}0000`), await ask()]);
}

/** Serves git's own HTTP protocol, through the programs that `git http-backend` would start. */
export async function serveGit(project, request) {
  const { method, url, access } = request;
  if (!access)
    return { status: 401, headers: { "www-authenticate": 'Basic realm="GitHub"' }, body: "Authentication required" };
  const service = /git-(upload-pack|receive-pack)$/.exec(url.href)?.[1];
  if (!service) return { status: 404, body: "Not Found" };
  if (service === "receive-pack" && access.contents !== "write") {
    return { status: 403, body: `Permission to acme/widget.git denied to ${access.login}.` };
  }
  const isFirst = method === "GET";
  const body = await (isFirst ? advertise(service, project, request) : runService(service, [project.folder], request));
  if (request.isWrite) project.followBranches();
  const type = `application/x-git-${service}-${isFirst ? "advertisement" : "result"}`;
  // On a connection that it reuses, curl silently repeats a request that was hung up on.
  return { headers: { "content-type": type, connection: "close" }, body };
}
