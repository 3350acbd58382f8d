import { once } from "node:events";
import http from "node:http";
import { buffer } from "node:stream/consumers";
import { afterTest } from "../scratch.js";
import { serveGit } from "./git-http.js";
import { runQuery } from "./graphql.js";
import { Refusal } from "./http.js";
import { Project, SLUG } from "./project.js";
import { pullRequestRoutes } from "./pull-requests.js";
import { releaseRoutes } from "./releases.js";

export const TOKEN = "ghs_12345_the.workflow-token";
export const HANG_UP = Symbol("hang up");

const FULL_ACCESS = { login: "github-actions[bot]", contents: "write", pullRequests: "write", issues: "write" };

function tokenOf(authorization = "") {
  const [scheme, value = ""] = authorization.split(" ");
  return scheme.toLowerCase() === "basic" ? atob(value).replace(/^x-access-token:/, "") : value;
}

/** A stand-in for GitHub on loopback, laid out like Enterprise Server, with one private repository. */
class GitHub extends Project {
  nextId = 1000;
  requests = [];
  /** Mistakes that a client made, or that the stand-in made; any of them fails the test. */
  faults = [];
  tokens = new Map([[TOKEN, FULL_ACCESS]]);
  routes = { ...releaseRoutes(this), ...pullRequestRoutes(this) };
  /** Other services under this address, by the first part of their path. Their writes count like any other. */
  services = {};
  /** Sees each request first. It may answer by itself, call `proceed`, or both. */
  intercept = (_request, proceed) => proceed();

  /** A token with other permissions or another identity. */
  tokenWith(access) {
    const token = `ghs_other${this.tokens.size}`;
    this.tokens.set(token, { ...FULL_ACCESS, ...access });
    return token;
  }

  get writes() {
    return this.requests.filter(({ isWrite }) => isWrite);
  }

  get apiRequests() {
    return this.requests.filter(({ isGit }) => !isGit);
  }

  async route(request) {
    const { method, url, access } = request;
    const [, service] = url.pathname.split("/");
    if (this.services[service]) return this.services[service](request);
    if (request.authorizations > 1) return { status: 400, body: 'Duplicate header: "Authorization"' };
    if (request.isGit) return serveGit(this, request);
    if (!access) throw new Refusal(401, "Bad credentials");
    if (request.isQuery) return { body: await runQuery(this, access, JSON.parse(request.body.toString())) };
    const [, api, path] =
      /^\/api\/(v3|uploads)\/(?:repos\/acme\/widget|repositories\/42)(.*)$/.exec(url.pathname) ?? [];
    for (const [pattern, handle] of Object.entries(this.routes)) {
      const match = new RegExp(`^${pattern}$`).exec(`${api === "uploads" ? "UPLOAD" : method} ${path}`);
      if (match) return handle(request, ...match.slice(1));
    }
    throw new Error(`no route for ${method} ${url.pathname}`);
  }

  async serve(incoming, response) {
    const { method, headers } = incoming;
    const url = new URL(incoming.url, this.url);
    const isGit = url.pathname.startsWith(`/${SLUG}`);
    const isQuery = url.pathname === "/api/graphql";
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    // Before a large push, git probes with an empty one.
    const isPush = url.pathname.endsWith("/git-receive-pack") && body.length > 4;
    const request = {
      ...{ method, url, headers, body, isGit, isQuery },
      isWrite: isGit ? isPush : method !== "GET" && !isQuery,
      access: this.tokens.get(tokenOf(headers.authorization)),
      authorizations: incoming.headersDistinct.authorization?.length ?? 0,
    };
    this.requests.push(request);
    const proceed = () =>
      this.route(request).catch((error) => {
        if (!error.answer) this.faults.push(error);
        return error.answer ?? { status: 418, body: { message: error.message } };
      });
    const answer = await this.intercept(request, proceed);
    if (answer === HANG_UP) return void response.destroy();
    const isRaw = typeof answer.body === "string" || Buffer.isBuffer(answer.body);
    const type =
      "content-type" in (answer.headers ?? {}) || Buffer.isBuffer(answer.body)
        ? {}
        : { "content-type": isRaw ? "text/plain" : "application/json" };
    const content = isRaw ? answer.body : JSON.stringify(answer.body);
    request.bytesSent = Buffer.byteLength(content ?? "");
    response.writeHead(answer.status ?? 200, { ...type, ...answer.headers }).end(content);
  }
}

export async function startGitHub({ defaultBranch } = {}) {
  const github = new GitHub(defaultBranch);
  const server = http.createServer((request, response) => void github.serve(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  github.url = `http://127.0.0.1:${server.address().port}`;
  afterTest(async () => {
    server.closeAllConnections();
    await once(server.close(), "close");
    if (github.faults.length > 0) throw github.faults[0];
  });
  return github;
}

/** A stand-in whose project has released v1.2.3, followed by the given commits. */
export async function startAfterRelease(...messages) {
  const github = await startGitHub();
  github.released("v1.2.3");
  github.commits(messages);
  return github;
}
