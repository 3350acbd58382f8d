import { expect, test } from "@jest/globals";
import { YML } from "../../support/local.js";
import { withNpmPackage } from "../../support/projects.js";
import { pushEvent, succeed } from "../../support/runner.js";
import { useVerdaccio } from "../../support/verdaccio.js";

const mountOn = useVerdaccio();
const project = (config, fields) => withNpmPackage(mountOn, config, fields);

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
