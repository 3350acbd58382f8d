import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { cleanEnv } from "../git.js";

/** Serves git's own HTTP protocol through `git http-backend`. */
export async function serveGit(project, request, rest) {
  const { method, url, headers, body, access } = request;
  if (!access)
    return { status: 401, headers: { "www-authenticate": 'Basic realm="GitHub"' }, body: "Authentication required" };
  if (url.href.includes("git-receive-pack") && access.contents !== "write") {
    return { status: 403, body: `Permission to acme/widget.git denied to ${access.login}.` };
  }
  const env = {
    ...cleanEnv,
    GIT_PROJECT_ROOT: path.dirname(project.folder),
    GIT_HTTP_EXPORT_ALL: "1",
    PATH_INFO: `/${path.basename(project.folder)}${rest}`,
    REQUEST_METHOD: method,
    QUERY_STRING: url.search.slice(1),
    CONTENT_TYPE: headers["content-type"] ?? "",
    HTTP_CONTENT_ENCODING: headers["content-encoding"] ?? "",
    GIT_PROTOCOL: headers["git-protocol"] ?? "",
  };
  const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  backend.stdin.on("error", () => undefined).end(body);
  const [output] = await Promise.all([buffer(backend.stdout), once(backend, "close")]);
  if (request.isWrite) project.followBranches();
  const split = output.indexOf("\r\n\r\n");
  const { Status = "200", ...answered } = Object.fromEntries(
    output
      .subarray(0, split)
      .toString()
      .split("\r\n")
      .map((line) => line.split(": ")),
  );
  // On a connection that it reuses, curl silently repeats a request that was hung up on.
  return { status: parseInt(Status), headers: { ...answered, connection: "close" }, body: output.subarray(split + 4) };
}
