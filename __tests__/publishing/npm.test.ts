import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { startGitHub } from "../support/github/server.js";
import { expectWholeDespite, MISHAPS } from "../support/interrupt.js";
import { YML } from "../support/local.js";
import { manifest, seed, THREE, touch } from "../support/monorepo.js";
import { shell, YARN } from "../support/npm.js";
import { checkOut, pushEvent, ROOT, runAction, succeed } from "../support/runner.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { useVerdaccio } from "../support/verdaccio.js";

const mountOn = useVerdaccio();

async function project(config = "npm: true", fields = {}) {
  const github = await startGitHub();
  const registry = mountOn(github);
  github.released("v1.2.3", {
    files: { [YML]: config, "package.json": manifest("widget", { version: "0.0.0-development", ...fields }) },
  });
  github.commit("feat: a");
  return { github, registry, env: registry.env };
}

test("the planned version is published before the Release is, and no file stays changed", async () => {
  const { github, registry, env } = await project();
  const { workspace, log } = await succeed(github, { env });
  expect(await registry.stateOf("widget")).toMatchObject({ tags: { latest: "1.3.0" }, versions: ["1.3.0"] });
  expect(github.writes.map(({ method }) => method)).toEqual(["POST", "POST", "PUT", "PATCH"]);
  expect([git(workspace, ["status", "--porcelain"]), log.includes(registry.token)]).toEqual(["", false]);
});

test("prereleases and backports get dist-tags of their own", async () => {
  const { github, registry, env } = await project();
  await succeed(github, { env });
  for (const [branch, from] of [
    ["beta", "main"],
    ["1.2.x", "v1.2.3"],
  ]) {
    github.commit("fix: b", { branch, from: github.commitOf(from) });
    await succeed(github, { env, event: pushEvent(github, branch) });
  }
  expect((await registry.stateOf("widget")).tags).toEqual({
    latest: "1.3.0",
    beta: "1.3.1-beta.1",
    "release-1.2.x": "1.2.4",
  });
});

test.each(["NODE_AUTH_TOKEN", ".npmrc", "publishConfig"])(
  "credentials and registry can come from %s",
  async (source) => {
    const { github, registry, env } = await project();
    const line = `${registry.url.replace("http:", "")}:_authToken=`;
    const options = {
      NODE_AUTH_TOKEN: { env: { ...env, NPM_TOKEN: "", NODE_AUTH_TOKEN: registry.token } },
      ".npmrc": { env: { ...env, NPM_TOKEN: "", MINE: registry.token }, files: { ".npmrc": `${line}\${MINE}\n` } },
      publishConfig: {
        env: { ...env, npm_config_registry: "http://127.0.0.1:9" },
        files: { "package.json": manifest("widget", { publishConfig: { registry: registry.url } }) },
      },
    };
    await succeed(github, options[source]);
    expect((await registry.stateOf("widget")).versions).toEqual(["1.3.0"]);
  },
);

test.each([
  [{ NPM_TOKEN: "" }, /no credentials to publish widget[^]*id-token: write/],
  [{ NPM_TOKEN: "expired" }, /does not accept the token/],
  [{ npm_config_registry: "http://127.0.0.1:9" }, /Cannot read widget from/],
])("%j is found before the tag", async (changed, message) => {
  const { github, env } = await project();
  expect((await runAction(github, { env: { ...env, ...changed } })).error).toMatch(message);
  expect(github.writes).toEqual([]);
});

test("with an identity token and no other, npm itself is left to exchange it", async () => {
  const { github, registry, env } = await project();
  github.services.identity = () => ({ body: { value: `e30.${btoa('{"repository_visibility":"private"}')}.x` } });
  github.services["-"] = () => ({ body: { token: registry.token } });
  const identity = {
    ACTIONS_ID_TOKEN_REQUEST_URL: `${github.url}/identity?x`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: "request",
  };
  const { code, error } = await runAction(github, { env: { ...env, NPM_TOKEN: "", ...identity } });
  // npm can do that from version 11.5.1; with an older one, the run must say so before the tag.
  const [major, minor] = (await shell(ROOT, "npm --version")).split(".").map(Number);
  const isAble = major > 11 || (major === 11 && minor > 5);
  expect({ code, error, versions: (await registry.stateOf("widget")).versions }).toEqual(
    isAble
      ? { code: 0, error: "", versions: ["1.3.0"] }
      : { code: 1, error: expect.stringContaining("takes npm 11.5.1"), versions: [] },
  );
});

test("a version that is there, or staged and not yet visible, counts as done; a private package is not published", async () => {
  const { github, registry, env } = await project();
  await registry.seed("widget", "1.3.0");
  expect((await succeed(github, { env })).warnings).toEqual([expect.stringContaining("on the registry already")]);

  github.commit("fix: b");
  const staged = { status: 409, body: { error: 'Cannot publish over previously staged version "1.3.1".' } };
  github.intercept = (request, proceed) => (request.method === "PUT" ? staged : proceed());
  await succeed(github, { env });
  github.commit("fix: c", { files: { "package.json": manifest("widget", { private: true }) } });
  await succeed(github, { env: { ...env, NPM_TOKEN: "" } });
  expect([github.latest, github.writes.filter(({ method }) => method === "PUT").length]).toEqual(["v1.3.2", 1]);
});

test("a publish that fails leaves a draft, and the re-run finishes", async () => {
  const { github, registry, env } = await project();
  github.intercept = (request, proceed) =>
    request.method === "PUT" ? { status: 403, body: { error: "Two-factor authentication required" } } : proceed();
  expect((await runAction(github, { env })).error).toMatch(/Cannot publish widget@1\.3\.0[^]*re-run/);
  expect(github.release("v1.3.0").draft).toBe(true);
  github.intercept = (_request, proceed) => proceed();
  await succeed(github, { env, attempt: 2 });
  expect([github.latest, (await registry.stateOf("widget")).versions]).toEqual(["v1.3.0", ["1.3.0"]]);
});

test.each(["npm", "pnpm", "yarn"])(
  "a %s monorepo is published in order, with real ranges, and can be installed",
  async (manager) => {
    const github = await startGitHub();
    const registry = mountOn(github);
    const yarnrc = `nodeLinker: node-modules\nenableTelemetry: false\nenableImmutableInstalls: false\nunsafeHttpWhitelist: [127.0.0.1]\nnpmRegistryServer: ${registry.url}`;
    const own = {
      npm: {},
      pnpm: { "pnpm-workspace.yaml": "packages: [packages/*]" },
      yarn: { ".yarnrc.yml": yarnrc, "yarn.lock": "" },
    }[manager];
    const app = manifest("app", { dependencies: { "@acme/ui": manager === "npm" ? "*" : "workspace:^" } });
    seed(github, { ...THREE, ...own, "packages/app/package.json": app }, "packages: auto\nnpm: true");
    touch(github, "feat: a", "packages/core/index.js");
    const workspace = checkOut(github);
    const env = {
      ...registry.env,
      PATH: `${path.join(ROOT, "node_modules/.bin")}${path.delimiter}${process.env.PATH}`,
    };
    if (manager === "yarn") await shell(workspace, `${YARN} install`, { env });

    const { log } = await succeed(github, { workspace, env });

    expect(log.match(/(?<=Publishing )\S+ with \w+/g)).toEqual(
      ["core@1.1.0", "@acme/ui@1.0.1", "app@1.0.1"].map((name) => `${name} with ${manager}`),
    );
    const folder = scratchFolder();
    writeFiles(folder, { "package.json": "{}" });
    await shell(folder, "npm install app", { registry: registry.url });
    const installed = (name) =>
      JSON.parse(fs.readFileSync(path.join(folder, "node_modules", name, "package.json"), "utf8"));
    expect([installed("app").dependencies, installed("core").version]).toEqual([
      { "@acme/ui": manager === "npm" ? "1.0.1" : "^1.0.1" },
      "1.1.0",
    ]);
  },
);

test("old versions are deprecated, which a dry run lists, and a rollback deprecates and moves latest back", async () => {
  const { github, registry, env } = await project(
    "npm: {deprecate: [{rule: supportLatest, numberOfMinorReleases: 2}, deprecateAll]}",
  );
  await registry.seed("widget", "1.1.0", "1.2.2", "1.2.3");
  expect((await succeed(github, { env, inputs: { "dry-run": true } })).log).toContain(
    "It would deprecate widget 1.2.2 and 1.1.0.",
  );
  expect(github.writes).toEqual([]);
  await succeed(github, { env });
  expect((await registry.stateOf("widget")).deprecated).toEqual(["1.1.0", "1.2.2"]);

  await succeed(github, { env, inputs: { mode: "rollback", version: "1.3.0" } });
  expect(await registry.stateOf("widget")).toMatchObject({
    tags: { latest: "1.2.3" },
    deprecated: ["1.1.0", "1.2.2", "1.3.0"],
  });
});

test("a rollback supports the previous version again, and the withdrawn one no longer counts", async () => {
  const { github, registry, env } = await project("npm: {deprecate: true}");
  await registry.seed("widget", "1.2.3");
  await succeed(github, { env });
  await succeed(github, { env, inputs: { mode: "rollback", version: "1.3.0" } });
  expect((await registry.stateOf("widget")).deprecated).toEqual(["1.3.0"]);

  github.commit("fix: b", {
    branch: "1.2.x",
    from: github.commitOf("v1.2.3"),
    files: { [YML]: "npm: {deprecate: true}" },
  });
  await succeed(github, { env, event: pushEvent(github, "1.2.x") });
  expect(await registry.stateOf("widget")).toMatchObject({ tags: { latest: "1.2.4" }, deprecated: ["1.2.3", "1.3.0"] });
});

test("a side channel's version does not deprecate the one that people install", async () => {
  const { github, registry, env } = await project(
    "npm: {deprecate: true}\nbranches: [main, {name: next, channel: next}]",
  );
  await registry.seed("widget", "1.2.3");
  github.commit("feat!: b", { branch: "next", from: github.tip() });
  await succeed(github, { env, event: pushEvent(github, "next") });
  expect(await registry.stateOf("widget")).toMatchObject({ tags: { latest: "1.2.3", next: "2.0.0" }, deprecated: [] });
});

test("the folder that publishConfig names for pnpm gets the version too", async () => {
  const { github, registry, env } = await project("npm: true", { publishConfig: { directory: "dist" } });
  await succeed(github, {
    env: { ...env, PATH: `${path.join(ROOT, "node_modules/.bin")}${path.delimiter}${process.env.PATH}` },
    files: { "pnpm-lock.yaml": "", "dist/package.json": manifest("widget", { version: "0.0.0-development" }) },
  });
  expect((await registry.stateOf("widget")).versions).toEqual(["1.3.0"]);
});

test.each([
  ["echo cannot publish over this && exit 1", /Cannot publish widget@1\.3\.0/],
  ["npm pkg set version=0.0.1", /widget@0\.0\.1 was published in place of 1\.3\.0/],
])("the script %j does not pass for a release", async (prepublishOnly, message) => {
  const { github, env } = await project("npm: true", { scripts: { prepublishOnly } });
  expect((await runAction(github, { env })).error).toMatch(message);
  expect(github.release("v1.3.0").draft).toBe(true);
});

test("baseline: npm counts on from the higher of registry and tags, and from the tags in an outage", async () => {
  const { github, registry, env } = await project("baseline: npm");
  const plan = () => succeed(github, { env, inputs: { mode: "plan" } });
  expect(await plan()).toMatchObject({ outputs: { version: "1.3.0" }, warnings: [] });
  await registry.seed("widget", "1.0.0", "2.4.0", "3.0.0-beta.1");
  expect((await plan()).outputs).toMatchObject({
    version: "2.5.0",
    "previous-version": "2.4.0",
    "previous-tag": "v1.2.3",
    bump: "minor",
  });
  github.services.npm = () => ({ status: 503, body: "" });
  expect(await plan()).toMatchObject({
    outputs: { version: "1.3.0" },
    warnings: [expect.stringContaining("The tags alone")],
  });
});

test.each(Object.keys(MISHAPS))(
  "at each write, %s, a release to npm ends whole",
  async (mishap) => {
    const arrange = async () => {
      const { github, registry, env } = await project("npm: {deprecate: true}");
      await registry.seed("widget", "1.2.3");
      return { github, options: { env }, observe: () => registry.stateOf("widget") };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(6);
  },
  300_000,
);
