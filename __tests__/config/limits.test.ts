import { expect, test } from "@jest/globals";
import { since } from "../support/history.js";
import { projectWith, YML } from "../support/local.js";
import { planOf, runCli } from "../support/runner.js";
import { variants } from "../support/variants.js";

const LONG = "fix: handle the missing configuration directory when starting without arguments!";
const refusalOf = async (files, ...steps) => {
  const { code, stderr } = await runCli(projectWith(files, ...steps), ["plan"]);
  return `${code} ${stderr}`;
};

test.each(
  variants([
    "commits: {rules: [{subject: '/^(\\w+\\s?)+$/', release: minor}]}",
    "commits: {parser: {headerPattern: '^fix: (\\w+\\s?)+$'}}",
  ]),
)("the slow pattern in %j is refused", async (config) => {
  expect(await refusalOf({ [YML]: config }, LONG)).toMatch(/^2 Error: The regular expression .* takes more than/);
});

test("a pattern with a repeated group that ends in time is used", async () => {
  const config = "commits: {rules: [{subject: '/^(\\w+ )+again$/', release: major}]}";
  expect((await planOf(projectWith({ [YML]: config }, "feat: a", "v1.0.0", "fix: do it again"))).version).toBe("2.0.0");
});

test.each([
  [YML, "commits: &loop\n  parser: *loop\n", "refers to itself at commits.parser"],
  [".github/release-action.mjs", "const all = {}; all.notes = all; export default all;", "refers to itself at notes"],
  [YML, `notes: ${"[".repeat(5000)}${"]".repeat(5000)}`, "nested more than"],
  [".github/release-action.json", `${'{"notes":'.repeat(50_000)}1${"}".repeat(50_000)}`, "nested more than"],
])("an endless config in %s is refused (%#)", async (name, text, words) => {
  expect(await refusalOf({ [name]: text })).toMatch(new RegExp(`^2 Error: .*${words}`));
});

test("a number at the limit is not counted past", () => {
  expect(() => since("v1.0.9007199254740991", "fix: a").plan()).toThrow("No version can follow");
  expect(since("v1.0.9007199254740991", "feat: a").plan().version).toBe("1.1.0");
  const history = Object.assign(since("v1.0.0-beta.9007199254740991", "fix: a"), { branch: "beta" });
  expect(() => history.plan()).toThrow("No version can follow");
});
