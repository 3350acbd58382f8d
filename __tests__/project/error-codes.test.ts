import { expect, test } from "@jest/globals";
import { startAfterRelease } from "../support/github/server.js";
import { projectWith, YML } from "../support/local.js";
import { read } from "../support/manual.js";
import { runAction, runCli } from "../support/runner.js";
import { variants } from "../support/variants.js";

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code);

test("the manual explains exactly the codes that errors have", () => {
  const declared = matches(read("src/support/errors.ts"), /^ {2}\| "([a-z-]+)"/gm);
  const explained = matches(read("docs/failures.md"), /^\| `([a-z-]+)` /gm);
  expect(declared.length).toBeGreaterThan(0);
  expect(explained.toSorted()).toEqual([...declared, "unexpected"].toSorted());
});

test("the action and the CLI end an error with its code", async () => {
  const { error } = await runAction(await startAfterRelease("feat: a"), { inputs: { assets: "missing.zip" } });
  expect(error).toMatch(/ \[missing-asset\]$/);
  expect((await runCli(projectWith({ [YML]: "tagFormt: x" }), ["plan"])).stderr).toMatch(/ \[bad-config\]\n$/);
});

test.each(
  variants([
    [{ mode: "x" }, "bad-usage"],
    [{ bump: "huge" }, "bad-usage"],
    [{ version: "abc" }, "bad-version"],
    [{ config: "changelog: changes" }, "bad-version-file"],
  ]),
)("%j fails with %s", async (inputs, code) => {
  expect((await runAction(await startAfterRelease("feat: a"), { inputs })).error).toContain(`[${code}]`);
});
