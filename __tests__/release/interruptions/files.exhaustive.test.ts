import { describe, expect, test } from "@jest/globals";
import { expectWholeDespite, MISHAPS } from "../../support/interrupt.js";
import {
  threeWithFeature,
  WITH_FILES,
  withProtectedBranch,
  withReleasePullRequest,
  withVersionFile,
} from "../../support/projects.js";
import { pushEvent } from "../../support/runner.js";

describe.each(Object.keys(MISHAPS))("at each write, %s", (mishap) => {
  test("a release with a commit ends whole", async () => {
    const arrange = async () => {
      const github = await withVersionFile();
      return { github, options: { event: pushEvent(github), inputs: { assets: "VERSION" } } };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(4);
  });
});

describe.each(Object.keys(MISHAPS))("at each write, %s", (mishap) => {
  test.each([
    ["opening it", async () => ({ github: await withProtectedBranch() })],
    ["updating it", () => withReleasePullRequest().then(({ github }) => (github.commit("feat: b"), { github }))],
    [
      "releasing its merge",
      () => withReleasePullRequest().then(({ github, pull }) => (github.merge(pull), { github })),
    ],
  ])("%s ends whole", async (_name, arrange) => {
    expect(await expectWholeDespite(mishap, arrange)).toBe(2);
  });
});

describe.each(Object.keys(MISHAPS))("at each write, %s", (mishap) => {
  test("a release of three packages ends whole", async () => {
    const arrange = async () => {
      const github = await threeWithFeature(WITH_FILES);
      return { github, options: { event: pushEvent(github) } };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(4);
  });
});
