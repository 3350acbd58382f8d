import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { releaseTags } from "../../../src/plan/release-tags.js";
import { tagsFrom } from "../../../src/plan/tag-prefixes.js";
import { NEXT_RUN } from "../../support/failed-release.js";
import { git } from "../../support/git.js";
import { startAfterRelease, startGitHub } from "../../support/github/server.js";
import { preview } from "../../support/preview.js";
import { checkOut, runCli, succeed, tokenEnv } from "../../support/runner.js";
import { afterTest } from "../../support/scratch.js";

const isListing = ({ body }) => body.includes("command=ls-refs");

async function withPullRequests(fields, options) {
  const github = await startGitHub();
  github.commits(Array.from({ length: 100 }, (_, at) => `fix: earlier ${at}`));
  await succeed(github, options);
  for (let at = 0; at < 20; at += 1) github.mergePullRequest({ title: `feat: ${at}`, ...fields });
  github.requests.length = 0;
  return github;
}

test.each([
  [{}, 10],
  [{ method: "rebase", commits: ["feat: a", "fix: b"] }, 12],
  [{ method: "rebase", commits: ["feat: a", "fix: b", "fix: c", "fix: d"] }, 13],
])(
  "a release of 20 pull requests with %j takes %i requests from the default checkout, and a preview no more",
  async (fields, most) => {
    const github = await withPullRequests(fields);
    await preview(github, github.openPullRequest({ title: "fix: a" }));
    const ofPreview = github.requests.splice(0).length;
    expect((await succeed(github, NEXT_RUN)).outputs.version).toBe("1.1.0");
    expect([github.requests.length, ofPreview <= most]).toEqual([most, true]);
  },
);

test("a checkout of two commits gets its history and the last tag in one fetch", async () => {
  const github = await withPullRequests({});
  const workspace = checkOut(github, { depth: 2 });
  github.requests.length = 0;
  expect((await succeed(github, { ...NEXT_RUN, workspace })).outputs.version).toBe("1.1.0");
  expect(github.requests.length).toBe(10);
});

test("a last release that lies 300 commits back takes one more fetch", async () => {
  const github = await startAfterRelease("fix: a");
  github.commits(Array.from({ length: 300 }, (_, at) => `chore: ${at}`));
  expect((await succeed(github)).outputs.version).toBe("1.2.4");
  expect(github.requests.filter(({ body }) => body.includes("command=fetch"))).toHaveLength(2);
});

test("floating tags take three more requests", async () => {
  const options = { inputs: { config: "floatingTags: [major, minor]" } };
  const github = await withPullRequests({}, options);
  await succeed(github, { ...NEXT_RUN, ...options });
  expect([github.commitOf("v1"), github.commitOf("v1.1"), github.requests.length]).toEqual([
    github.tip(),
    github.tip(),
    13,
  ]);
});

test("more maintenance branches take no more requests", async () => {
  const requestsWith = async (lines) => {
    const github = await startGitHub();
    for (let minor = 1; minor <= lines; minor += 1) {
      github.tag(`v1.${minor}.0`, github.commit("feat: a"));
      github.git(["branch", `1.${minor}.x`, "main"]);
      github.tag(`v1.${minor}.1`, github.commit("fix: b", { branch: `1.${minor}.x` }));
      github.commit("docs: c", { branch: `1.${minor}.x` });
    }
    github.commit("fix: d");
    expect((await succeed(github)).outputs.version).toBe(`1.${lines}.2`);
    return github.requests.length;
  };
  expect(await requestsWith(8)).toBe(await requestsWith(2));
});

async function withManyTags() {
  const github = await startGitHub();
  const sha = github.commit("feat: old");
  const names = Array.from(
    { length: 3000 },
    (_, at) => `v${1 + Math.floor(at / 100)}.${at % 10}.${Math.floor(at / 10) % 10}`,
  );
  github.git(["update-ref", "--stdin"], { input: names.map((name) => `create refs/tags/${name} ${sha}\n`).join("") });
  github.commit("fix: a");
  return github;
}

test("thousands of tags are listed whole only once", async () => {
  const github = await withManyTags();
  await succeed(github);
  const [whole, ...later] = github.requests.filter(isListing).map(({ bytesSent }) => bytesSent);
  expect([later.length, later.filter((bytes) => bytes > whole / 100)]).toEqual([3, []]);
});

test("floating tags are moved without listing all tags again", async () => {
  const github = await withManyTags();
  github.tag("v30", "main~1");
  await succeed(github, { inputs: { config: "floatingTags: [major]" } });
  const [whole, ...later] = github.requests.filter(isListing).map(({ bytesSent }) => bytesSent);
  expect([github.commitOf("v30"), later.filter((bytes) => bytes > whole / 20)]).toEqual([github.tip(), []]);
});

test("among thousands of tags, a release that appears under a far higher name still changes the plan", async () => {
  const github = await withManyTags();
  github.intercept = (request, proceed) => {
    if (request.isQuery) github.tag("v207.0.0", "main~1");
    return proceed();
  };
  expect((await succeed(github)).outputs.version).toBe("207.0.1");
});

test("the prefixes that are asked for cover every version from the last release on", () => {
  const part = fc.oneof(fc.nat(12), fc.nat(1500));
  const version = fc.tuple(part, part, fc.nat(3)).map((parts) => parts.join("."));
  const tagsOf = (versions) => versions.map((each) => ({ name: `v${each}`, sha: each, object: each }));
  const own = { tagFormat: "v{{version}}" };
  const covers = (known, later) => {
    const { prefixes, isWanted } = tagsFrom(own, known[0], tagsOf(known));
    const wanted = releaseTags(tagsOf([...known, ...later]), own).filter(isWanted);
    expect(wanted.map(({ version: each }) => each)).toContain(known[0]);
    expect(wanted.filter(({ name }) => !prefixes.some((prefix) => `refs/tags/${name}`.startsWith(prefix)))).toEqual([]);
  };
  fc.assert(
    fc.property(
      fc.uniqueArray(version, { minLength: 301, maxLength: 320 }),
      fc.array(version, { minLength: 50 }),
      covers,
    ),
    { seed: 19, numRuns: 25 },
  );
});

test("behind a proxy, the API and git both go through it", async () => {
  const github = await startAfterRelease("fix: a");
  const { port } = new URL(github.url);
  const proxy = http.createServer((request, response) => {
    const { method, headers, url } = request;
    request.pipe(
      http.request(url.replace("github.test", `127.0.0.1:${port}`), { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ),
    );
  });
  proxy.on("connect", (_request, socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket
      .on("error", () => undefined)
      .pipe(net.connect(port, "127.0.0.1").on("error", () => undefined))
      .pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  afterTest(() => void proxy.close());
  const folder = checkOut(github);
  git(folder, ["remote", "set-url", "origin", "http://github.test/acme/widget"]);
  const address = `http://127.0.0.1:${proxy.address().port}`;
  const env = {
    ...tokenEnv(github),
    GITHUB_SERVER_URL: "http://github.test",
    http_proxy: address,
    https_proxy: address,
    no_proxy: "",
    NO_PROXY: "",
  };
  const { code, log } = await runCli(folder, ["release"], env, () => undefined);
  expect([code, log, github.release("v1.2.4")?.draft]).toEqual([0, expect.stringContaining("Released"), false]);
});
