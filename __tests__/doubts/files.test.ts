import { expect, test } from "@jest/globals";
import { touch } from "../support/monorepo.js";
import { clone } from "../support/runner.js";
import { answerFor, answerIn, packageJson, tagged, workspaceOf } from "../support/tagged.js";

const AUTO = "versionFiles: auto";
const widget = (version) => ({ "package.json": packageJson("widget", version) });

test.each([
  ["v1.2.3", widget("2.0.0"), AUTO, "stop"],
  ["v1.2.3", widget("2.0.0"), "npm: true", "stop"],
  ["v1.2.3", widget("2.0.0"), "", "v1.2.4"],
  ["v1.2.3", widget("1.2.4"), AUTO, "v1.2.4"],
  ["v1.2.3", { "gradle.properties": "version=1.3.0\n" }, AUTO, "stop"],
  ["v1.2.3", { "gradle.properties": "version=1.3.0-SNAPSHOT\n" }, AUTO, "v1.2.4"],
  ["v1.2.3", { "pyproject.toml": '[project]\nname = "w"\nversion = "2.0rc1"' }, AUTO, "stop"],
  ["v1.2.3", { "pyproject.toml": '[project]\nname = "w"\nversion = "1.3.0.dev0"' }, AUTO, "v1.2.4"],
  ["v1.2.3", { "app.yml": "app: {at: v3.0.0}" }, "versionFiles: {path: app.yml, key: app.at}", "stop"],
  ["v1.0.0 oldname-2.1.0", widget("2.1.0"), "", "stop"],
  ["v1.0.0 oldname-2.1.0", widget("1.0.0"), "", "v1.0.1"],
  ["8.4.2 v0.4.0 v0.4.1", widget("8.4.2"), "", "stop"],
  ["v1.2.3 widget-1.3.1", { "charts/widget/Chart.yaml": "version: 1.3.1" }, "", "v1.2.4"],
  ["widget-1.3.1", { "charts/widget/Chart.yaml": "version: 1.3.1" }, "", "widget-1.3.2"],
  ["v1.2.3 tools/v5.0.0", { "tools/go.mod": "module tools" }, "", "v1.2.4"],
  [
    "v1.2.3 a/v5.0.0,b/v1.0.0",
    { "go.mod": "module top", "a/go.mod": "module a", "b/go.mod": "module b" },
    "",
    "v1.2.4",
  ],
  ["", widget("1.5.0"), "", "stop"],
  ["", { "Cargo.toml": '[package]\nname = "w"\nversion = "3.0.0"' }, "", "stop"],
  ["", widget("1.5.0"), "initialVersion: 1.0.0", "v1.0.0"],
  ["", widget("0.0.0-development"), AUTO, "v1.0.0"],
  ["", { "package.json": "{ broken" }, "", "v1.0.0"],
])("after %j, with %j and %j, comes %s", async (tags, files, config, wanted) => {
  expect(await answerFor(tags, { files, config })).toBe(wanted);
});

test("a version that is asked for settles it, but never lowers the file", async () => {
  const folder = clone(tagged("v1.2.3", { files: widget("2.0.0"), config: AUTO }));
  expect([await answerIn(folder, "--release-as", "2.0.0"), await answerIn(folder, "--release-as", "1.5.0")]).toEqual([
    "v2.0.0",
    "stop",
  ]);
});

const GEARS = workspaceOf({ "@acme/gear": "3.1.2", "@acme/dial": "0.4.0" });

test.each([
  ["gear-v3.1.2,dial-v0.4.0", GEARS, "", "stop"],
  ["v1.0.0 @acme/gear@3.1.2", GEARS, "", "stop"],
  ["v1.0.0 @acme/gear@3.1.2", GEARS, 'tagFormat: "v{{version}}"', "v1.0.1"],
  ["@acme/gear@3.1.2 v4.0.0", GEARS, "", "v4.0.1"],
  ["dial-v0.4.0 v3.1.2", GEARS, "", "stop"],
  ["14.1.1 gear-3.1.2", workspaceOf({ gear: "3.1.2" }, { name: "top", version: "14.1.1" }), "", "14.1.2"],
  ["widget-1.4.0", workspaceOf({ widget: "1.4.0", helper: "0.1.0" }), "", "stop"],
  ["gear-v3.1.2,dial-v0.4.0", GEARS, "packages: auto", "stop"],
  ["gear-v3.1.2,dial-v0.4.0", GEARS, 'packages: auto\npreviousTagFormats: "{{unscopedName}}-v{{version}}"', ""],
  ["v8.0.0", workspaceOf({ gear: "0.0.0" }), "packages: auto", "stop"],
  ["v8.0.0 gear@1.0.0", workspaceOf({ gear: "0.0.0" }), "packages: auto", ""],
])("a workspace with the tags %s (%#) gives the right answer", async (tags, files, config, wanted) => {
  expect(await answerFor(tags, { files, config })).toBe(wanted);
});

test("a renamed package does not begin again at 1.0.0", async () => {
  const repository = tagged("old@3.1.2,dial@0.4.0", {
    files: workspaceOf({ gear: "3.1.2", dial: "0.4.0" }),
    config: "packages: auto",
  });
  touch(repository, "fix: a", "packages/gear/a");
  expect(await answerIn(clone(repository))).toBe("stop");
});

test("a package whose releases are all on another branch stops the run only when it is due", async () => {
  const repository = tagged("gear@1.0.0", {
    files: workspaceOf({ gear: "1.0.0", dial: "0.0.0" }),
    config: "packages: auto",
  });
  repository.tag("dial@2.0.0", repository.commit("feat: elsewhere", { branch: "other", from: repository.tip() }));
  touch(repository, "fix: a", "packages/gear/a");
  expect(await answerIn(clone(repository))).toBe("gear@1.0.1");
  touch(repository, "fix: b", "packages/dial/a");
  expect(await answerIn(clone(repository))).toBe("stop");
});
