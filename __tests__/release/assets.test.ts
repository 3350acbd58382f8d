import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { tagEvent } from "../support/events.js";
import { startAfterRelease } from "../support/github/server.js";
import { checkOut, runAction, succeed } from "../support/runner.js";

const digestOf = (content) => `sha256:${createHash("sha256").update(content).digest("hex")}`;
const uploadsOf = (github) => github.writes.flatMap(({ url }) => url.searchParams.get("name") ?? []);

test("files are attached by glob, with names and labels, before an immutable Release is published", async () => {
  const github = Object.assign(await startAfterRelease("feat: a"), { immutableReleases: true });
  const binary = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 256));
  const files = {
    "dist/a.zip": binary,
    "dist/deep/b.json": '{ "b": 1 }',
    "dist/c.map": "c",
    "app (x64) [1].bin": "app",
  };
  const config = `assets: ["dist/**", "!**/*.map", dist/a.zip, {path: "app (x64) [1].bin", name: "app-{{version}}+x64", label: "App & more {{tag}}"}]`;
  await succeed(github, { files, inputs: { config } });
  expect(github.release("v1.3.0")).toMatchObject({
    draft: false,
    body: expect.not.stringContaining("<!--"),
    assets: [
      { name: "a.zip", digest: digestOf(binary), content_type: "application/zip" },
      { name: "b.json", digest: digestOf(files["dist/deep/b.json"]) },
      { name: "app-1.3.0+x64", label: "App & more v1.3.0", content_type: "application/octet-stream" },
    ],
  });
});

test("draft: true stops before publishing, and a later step without it publishes", async () => {
  const github = await startAfterRelease("feat: a");
  const options = { files: { "a.zip": "a" }, inputs: { assets: "a.zip", draft: true, config: "floatingTags: major" } };
  await succeed(github, options);
  expect(github.release("v1.3.0")).toMatchObject({ draft: true, assets: [{ name: "a.zip" }] });
  expect(github.tags()).not.toContain("v1");
  expect((await succeed(github, options)).outputs).toMatchObject({ pending: "false", released: "false" });

  github.release("v1.3.0").body = "Edited by hand";
  await succeed(github, { inputs: { config: "floatingTags: major" } });
  expect(github.release("v1.3.0")).toMatchObject({ draft: false, body: "Edited by hand" });
  expect(github.tags()).toContain("v1");
});

test.each([
  ["dist/*.exe", 'The asset pattern "dist/*.exe" matches no file'],
  ["*/same.zip", "would have one name on GitHub"],
  ["x/a b.txt\nx/a.b.txt", "would have one name on GitHub"],
  ["empty", "The asset empty is empty"],
  ["huge", "only files under 2 GiB"],
])("%j is an error before the tag", async (assets, message) => {
  const github = await startAfterRelease("feat: a");
  const workspace = checkOut(github);
  const files = { "x/same.zip": "x", "y/same.zip": "y", "x/a b.txt": "1", "x/a.b.txt": "2", empty: "" };
  fs.writeFileSync(path.join(workspace, "huge"), "");
  if (assets === "huge") fs.truncateSync(path.join(workspace, "huge"), 2 ** 31);
  expect((await runAction(github, { workspace, files, inputs: { assets } })).error).toContain(message);
  expect(github.writes).toEqual([]);
});

test("missing files do not matter when nothing is due", async () => {
  expect((await succeed(await startAfterRelease("docs: a"), { inputs: { assets: "dist/*" } })).outputs.pending).toBe(
    "false",
  );
});

test("resuming keeps whole assets and replaces the others, in a draft on any page", async () => {
  const github = await startAfterRelease("feat: a");
  const files = { "out/whole one": "1", "out/broken": "2", "out/stale": "3", "out/short": "44", "out/missing": "5" };
  await succeed(github, { files, inputs: { assets: "out/*", draft: true } });
  const release = github.release("v1.3.0");
  const asset = (name) => release.assets.find((each) => each.name === name);
  Object.assign(asset("broken"), { state: "starter", digest: null });
  Object.assign(asset("stale"), { digest: digestOf("x") });
  Object.assign(asset("short"), { size: 1, digest: null });
  asset("missing").name = "added-by-hand";
  github.releases.push(...Array.from({ length: 150 }, (_, id) => ({ id, tag_name: `other-${id}`, assets: [] })));
  github.requests = [];

  await succeed(github, { files, inputs: { assets: "out/*" } });
  expect(uploadsOf(github)).toEqual(["broken", "missing", "short", "stale"]);
  expect(github.release("v1.3.0")).toMatchObject({ draft: false, assets: Array(6).fill({ state: "uploaded" }) });
});

test("the empty asset that a 502 leaves is replaced, and a rate limit sends the file again", async () => {
  const github = await startAfterRelease("feat: a");
  github.intercept = async (request, proceed) => {
    const tries = request.url.searchParams.has("name") ? uploadsOf(github).length : 0;
    if (tries === 1) return { status: 429, headers: { "retry-after": "1" }, body: {} };
    const answer = await proceed();
    if (tries === 2) Object.assign(answer.body, { state: "starter", size: 0 });
    return tries === 2 ? { status: 502, body: "" } : answer;
  };
  await succeed(github, { files: { "a.zip": "abc" }, inputs: { assets: "a.zip" } });
  expect(github.release("v1.3.0").assets).toMatchObject([{ state: "uploaded", digest: digestOf("abc") }]);
});

test("a Release that a person made for a pushed tag keeps its text and gets the assets", async () => {
  const github = await startAfterRelease("feat: a");
  github.tag("v2.0.0");
  github.releases.push({ id: 1, tag_name: "v2.0.0", body: "By hand", draft: false, assets: [] });
  await succeed(github, { event: tagEvent(github, "v2.0.0"), files: { "a.zip": "a" }, inputs: { assets: "a.zip" } });
  expect(github.release("v2.0.0")).toMatchObject({ body: "By hand", assets: [{ name: "a.zip" }] });
});

test("the jobs of a matrix each add their files to the draft", async () => {
  const github = await startAfterRelease("feat: a");
  for (const name of ["a+b.zip", "a.b.zip"])
    await succeed(github, { files: { [name]: name }, inputs: { assets: "*.zip", draft: true } });
  await succeed(github, { inputs: { assets: "*.zip", draft: true } });
  await succeed(github);
  expect(github.release("v1.3.0")).toMatchObject({ draft: false, assets: [{ name: "a+b.zip" }, { name: "a.b.zip" }] });
});

test("many writes pause once, for the rest of the minute that GitHub allows them in", async () => {
  const files = Object.fromEntries(Array.from({ length: 80 }, (_, index) => [`out/${index}.txt`, "x"]));
  const { log } = await succeed(await startAfterRelease("feat: a"), { files, inputs: { assets: "out/*" } });
  expect(log.match(/Pausing for \d\d s/g)).toHaveLength(1);
});
