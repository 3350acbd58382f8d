import { expect, test } from "@jest/globals";
import { pythonIndexIn } from "../../../src/ecosystems/python/pypi.js";
import { startAfterRelease } from "../../support/github/server.js";
import { succeed } from "../../support/runner.js";
import { variants } from "../../support/variants.js";

test.each(
  variants([
    [
      "JSON",
      {
        headers: { "content-type": "application/vnd.pypi.simple.v1+json" },
        body: JSON.stringify({ versions: ["1.9", "2.1.0.post1", "2.2.0b3"] }),
      },
    ],
    ["HTML", { body: '<a href="x">my_widget-2.1.0.tar.gz</a><a href="y">my_widget-2.2.0b3-py3-none-any.whl</a>' }],
  ]),
)("baseline: pypi reads a private index that answers in %s", async (_format, answer) => {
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
