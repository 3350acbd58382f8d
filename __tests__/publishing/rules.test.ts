import { expect, test } from "@jest/globals";
import { combine } from "../../src/config/layers.js";
import { toHook } from "../../src/config/semantic-release/commands.js";
import { findDeprecations } from "../../src/plan/deprecation.js";
import { distTagFor } from "../../src/plan/dist-tag.js";
import { pythonIndexIn } from "../../src/registries/pypi.js";
import { startAfterRelease } from "../support/github/server.js";
import { succeed } from "../support/runner.js";

const rulesFor = (deprecate) => combine([{ source: "the test", value: { npm: { deprecate } } }]).npm.deprecate;
const VERSIONS = ["1.0.1", "2.0.0", "2.0.1", "1.0.2", "0.9.0", "2.0.0-rc.1", "3.0.0-beta.9", "3.0.0-beta.10"];

test.each([
  [true, ["2.0.1", "3.0.0-beta.10"]],
  [
    [{ rule: "supportLatest", numberOfMajorReleases: 2 }, "deprecateAll"],
    ["2.0.1", "1.0.2"],
  ],
  [
    [{ rule: "supportLatest", options: { numberOfPatchReleases: "all" } }, "deprecateAll"],
    ["2.0.0", "2.0.1"],
  ],
  [
    [{ rule: "supportPreReleaseIfNotReleased", numberOfPreReleases: 2 }, "deprecateAll"],
    ["3.0.0-beta.9", "3.0.0-beta.10"],
  ],
  ["supportLatest", VERSIONS],
  [[(version, all) => ({ action: version === all.at(-1) ? "support" : "continue" }), "deprecateAll"], ["0.9.0"]],
])("the rules %j support %j", (rules, supported) => {
  const deprecated = findDeprecations(VERSIONS, rulesFor(rules)).map(({ version }) => version);
  expect(VERSIONS.filter((version) => !deprecated.includes(version))).toEqual(supported);
});

test("a function gives its own reason, and must give an action", () => {
  expect(
    findDeprecations(
      ["1.0.0"],
      rulesFor(() => ({ action: "deprecate", reason: "Insecure" })),
    ),
  ).toEqual([{ version: "1.0.0", reason: "Insecure" }]);
  expect(() =>
    findDeprecations(
      ["1.0.0"],
      rulesFor(() => true),
    ),
  ).toThrow("gave no action for 1.0.0");
});

test.each([
  ["2.0.0", null, null, "latest"],
  ["1.5.0", null, "1.x", "release-1.x"],
  ["1.5.0", "1.x", "1.x", "release-1.x"],
  ["1.5.0", "lts", "1.x", "lts"],
  ["3.0.0-rc.1", "pre/rc", null, "pre-rc"],
  ["3.0.0-0", null, null, "next"],
])("%s on the channel %s in the range %s gets the dist-tag %s", (version, channel, range, tag) => {
  expect(distTagFor({ version, channel, policy: { range } }, ["2.0.0", "3.0.0-rc.0"])).toBe(tag);
});

test.each([
  ["./ship ${nextRelease.version}", './ship "${RELEASE_VERSION}"'],
  [
    "sed 's/x/${nextRelease.version}/' \"v<%= nextRelease.gitTag %>\"",
    "sed 's/x/'\"${RELEASE_VERSION}\"'/' \"v${RELEASE_TAG}\"",
  ],
  ["login ${process.env.USER}", 'login "${USER}"'],
  ["echo ${nextRelease.version.split('.')[0]}", undefined],
])("the exec command %j becomes %j", (command, hook) => {
  expect(toHook(command)).toBe(hook);
});

test.each([
  [
    "JSON",
    {
      headers: { "content-type": "application/vnd.pypi.simple.v1+json" },
      body: JSON.stringify({ versions: ["1.9", "2.1.0.post1", "2.2.0b3"] }),
    },
  ],
  ["HTML", { body: '<a href="x">my_widget-2.1.0.tar.gz</a><a href="y">my_widget-2.2.0b3-py3-none-any.whl</a>' }],
])("baseline: pypi reads a private index that answers in %s", async (_format, answer) => {
  const github = await startAfterRelease("feat: a");
  github.services.simple = ({ url, headers }) =>
    url.pathname === "/simple/my-widget/" && headers.authorization === `Basic ${btoa("me:pw")}`
      ? answer
      : { status: 404, body: "" };
  const inputs = { mode: "plan", config: `baseline: {registry: pypi, url: "${github.url.replace("//", "//me:pw@")}"}` };
  const versionFor = async (name, config = "") =>
    (
      await succeed(github, {
        inputs: { ...inputs, config: `${inputs.config}\n${config}` },
        files: { "pyproject.toml": `[project]\nname = "${name}"` },
      })
    ).outputs.version;
  expect([
    await versionFor("My.Widget"),
    await versionFor("My.Widget", "branches: {name: main, prerelease: beta}"),
    await versionFor("unknown"),
  ]).toEqual(["2.2.0", "2.2.0-beta.4", "1.3.0"]);
});

test.each([
  [{ UV_DEFAULT_INDEX: "", PIP_INDEX_URL: "https://example.com/a" }, "https://example.com/a"],
  [{ UV_DEFAULT_INDEX: "corp=https://example.com/b?c=d" }, "https://example.com/b?c=d"],
  [{ PIP_INDEX_URL: " " }, "https://pypi.org/simple/"],
])("with %j the Python index is %s", (env, index) => {
  expect(pythonIndexIn(env)).toBe(index);
});

test("a Python index that is no address is an error that names its variable", () => {
  expect(() => pythonIndexIn({ PIP_INDEX_URL: "example" })).toThrow("PIP_INDEX_URL is not");
});
