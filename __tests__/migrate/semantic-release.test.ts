import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { startAfterRelease } from "../support/github/server.js";
import { projectWith, YML } from "../support/local.js";
import { preview } from "../support/preview.js";
import { planOf, runAction, runCli, succeed } from "../support/runner.js";

const configOf = async (releaserc) =>
  JSON.parse((await runCli(projectWith({ ".releaserc": JSON.stringify(releaserc) }), ["config", "--json"])).stdout);

test.each([
  [{ ".releaserc": "tagFormat: r${version}" }],
  [{ ".releaserc": '// mine\n{ "tagFormat": "r${version}" }' }],
  [{ ".releaserc.yml": "tagFormat: r${version}" }],
  [
    {
      ".releaserc.json": '{ "extends": "shared" }',
      "node_modules/shared/package.json": "{}",
      "node_modules/shared/index.js": 'exports.tagFormat = "r${version}";',
    },
  ],
  [{ "release.config.mjs": 'export default { tagFormat: "r${version}" };' }],
  [{ "package.json": '{ "private": true, "release": { "tagFormat": "r${version}" } }' }],
])("%j is read", async (files) => {
  expect((await planOf(projectWith(files))).tag).toBe("r1.0.0");
});

test("a config of ours comes first, unless it is empty", async () => {
  expect((await planOf(projectWith({ ".releaserc": "tagFormat: r${version}", [YML]: "{}" }))).tag).toBe("v1.0.0");
  expect((await planOf(projectWith({ ".releaserc": "tagFormat: r<%= version %>", [YML]: "" }))).tag).toBe("r1.0.0");
});

test("[skip release] is honoured", async () => {
  expect((await planOf(projectWith({ ".releaserc": "{}" }, "Start", "v1.0.0", "feat: a [skip release]"))).pending).toBe(
    false,
  );
});

const PRE = {
  name: "pre/*",
  channel: '${name.replace(/^pre\\//g, "")}',
  prerelease: '${name.replace(/^pre\\//g, "")}',
};

test.each([
  [undefined, "master", { version: "1.2.4", channel: null }],
  [undefined, "1.2.x", { version: "1.2.4", channel: null }],
  [undefined, "next", { version: "1.2.4", channel: "next" }],
  [undefined, "beta", { version: "1.2.4-beta.1", channel: "beta" }],
  [undefined, "rc", { pending: false }],
  ["trunk", "trunk", { version: "1.2.4", channel: null }],
  [["main", PRE], "pre/rc", { version: "1.2.4-rc.1", channel: "rc" }],
  [["main", { name: "dev", prerelease: "beta" }], "dev", { version: "1.2.4-beta.1", channel: "dev" }],
])("the branches %j on %s give %j", async (branches, branch, expected) => {
  const folder = projectWith({ ".releaserc": JSON.stringify({ branches }) }, "Start", "v1.2.3", "fix: a");
  git(folder, ["checkout", "-B", branch]);
  expect(await planOf(folder)).toMatchObject({ pending: true, ...expected });
});

test("the options of its plugins become ours, also from the top level", async () => {
  const releaseRules = [{ tag: "Docs", release: "patch" }];
  const { config, unsupported } = await configOf({
    preset: "eslint",
    plugins: [
      ["@semantic-release/commit-analyzer", { releaseRules, parserOpts: { noteKeywords: ["BOOM"] } }],
      ["@semantic-release/release-notes-generator", { presetConfig: { types: [{ type: "docs", section: "Docs" }] } }],
      [
        "@semantic-release/github",
        { failComment: false, assets: ["a.zip", { path: "b", name: "b-${nextRelease.version}" }] },
      ],
    ],
  });
  expect(unsupported).toEqual([]);
  expect(config).toMatchObject({
    commits: {
      convention: ["eslint"],
      rules: [...releaseRules, { release: false }],
      parser: { noteKeywords: ["BOOM"] },
    },
    notes: { sections: [{ title: "Docs", types: ["docs"] }] },
    assets: [{ path: "a.zip" }, { path: "b", name: "b-{{version}}" }],
  });
});

test("whatever is not honoured is named", async () => {
  const { unsupported } = await configOf({
    verifyConditions: [],
    branches: ["main", { name: "x", prerelease: "${name.toUpperCase()}" }],
    plugins: [
      "semantic-release-slack",
      ["@semantic-release/release-notes-generator", { writerOpts: {} }],
      ["@semantic-release/github", { assignees: "a" }],
    ],
  });
  expect(unsupported).toEqual([
    "the setting prerelease of the branch x",
    "the plugin semantic-release-slack",
    "the option writerOpts of @semantic-release/release-notes-generator",
    "the option assignees of @semantic-release/github",
    "the option verifyConditions of semantic-release",
  ]);
});

test("that is a warning in plan and preview, and an error before a release", async () => {
  const github = await startAfterRelease();
  github.commit("fix: a", { files: { ".releaserc": "plugins: [semantic-release-slack]" } });
  expect((await succeed(github, { inputs: { mode: "plan" } })).warnings).toEqual([
    expect.stringContaining("semantic-release-slack"),
  ]);
  expect((await runAction(github)).error).toMatch(/semantic-release-slack[^]*release-action config/);
  expect(github.writes).toEqual([]);
  expect((await preview(github, github.openPullRequest({ title: "fix: b" }))).comment).toContain(
    "semantic-release-slack",
  );
});
