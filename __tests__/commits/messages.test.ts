import { describe, expect, test } from "@jest/globals";
import { since } from "../support/history.js";

const changeOf = (message) => since("v1.2.3", message).plan().changes[0];

describe("a commit message", () => {
  test.each([
    ["feat: add", "minor"],
    ["FEAT(ui): add", "minor"],
    ["Fix: mend", "patch"],
    ["perf(a, b): speed up", "patch"],
    ["fix(@scope/pkg): call foo(): it was missing", "patch"],
    ['Revert "feat: add"', "patch"],
    ['Revert "feat!: drop" (#9)', "patch"],
    ["revert: add", "patch"],
    ["feat!: drop", "major"],
    ["chore(deps)!: drop Node 18", "major"],
    ["\n\nfeat: after blank lines", "minor"],
    ["docs: explain", "none"],
    ["feature: add", "none"],
    ["constructor: a type that objects inherit", "none"],
    ["feat:no blank", "none"],
    ["feat: ", "none"],
    ["Add feat: something", "none"],
    ["Update things\n\nfeat: in the body", "none"],
    ["", "none"],
  ])("%j gives %s", (message, bump) => {
    expect(changeOf(message).bump).toBe(bump);
  });

  test.each([
    "BREAKING CHANGE: gone",
    "BREAKING CHANGES: gone",
    "BREAKING-CHANGE: gone",
    "breaking change: gone",
    "* BREAKING CHANGE: gone",
    "BREAKING CHANGE\n\ngone",
    "BREAKING CHANGES\ngone",
    "BREAKING CHANGE:\r\ngone\r\n",
    "-foo-\nBREAKING CHANGE: gone",
    "```\ncode\n```\nBREAKING CHANGE: gone",
    "<details>\nlog\n</details>\n\nBREAKING CHANGE: gone",
    "Wrap it in `<details>`.\n\nBREAKING CHANGE: gone",
    "Wrap it in a <details> element.\n\nBREAKING CHANGE: gone",
    "BREAKING CHANGE: gone\n\nSigned-off-by: Developer <developer@example.com>",
    "BREAKING CHANGE: gone\nCloses #4",
    "BREAKING CHANGE: gone\n\n* fix: the next commit of a squash",
  ])("with the footer %j is breaking, and explained", (footer) => {
    expect(changeOf(`fix: mend\n\n${footer}`)).toMatchObject({ bump: "major", breakingNotes: ["gone"] });
  });

  test.each([
    "This is no BREAKING CHANGE: really",
    "Breaking change\n\nin small letters without a colon",
    "BREAKING CHANGE is not what this is",
    "  BREAKING CHANGE: indented",
    "> BREAKING CHANGE: quoted",
    "```\nBREAKING CHANGE: fenced\n```",
    "~~~~\n~~~\nBREAKING CHANGE: still fenced\n~~~~",
    "<details>\n<details></details>\nBREAKING CHANGE: of a dependency\n</details>",
    "<!--\nBREAKING CHANGE: describe it here\n-->",
    "BREAKING CHANGE: none",
    "BREAKING CHANGE: No.",
    "BREAKING CHANGE: none\nJira: ABC-1",
    "BREAKING CHANGES\n\nN/A",
    "BREAKING CHANGE: none\n\nCo-authored-by: Developer <developer@example.com>",
  ])("with %j is not breaking", (footer) => {
    expect(changeOf(`fix: mend\n\n${footer}`).bump).toBe("patch");
  });

  test("is breaking when the explanation only begins with a denial", () => {
    expect(changeOf("fix: mend\n\nBREAKING CHANGE: no\nlonger reads XML").bump).toBe("major");
  });

  test("is breaking by its footer even when its header is plain", () => {
    expect(changeOf("Drop XML\n\nBREAKING CHANGE: use JSON").bump).toBe("major");
  });

  test("in a squash is explained without the other commits' subjects", () => {
    const message = "Rework (#1)\n\n* feat: a\n\nBREAKING CHANGE: gone:\n* foo\n\n* fix lint\n\n* wip";
    expect(changeOf(message).breakingNotes).toEqual(["gone:\n* foo"]);
  });

  test("with a prefix that is no known type says nothing, unless it is marked as breaking", () => {
    expect(since("v1.2.3", "parser: support tabs").plan({ defaultBump: "patch" }).version).toBe("1.2.4");
    expect(changeOf("parser!: drop tabs").bump).toBe("major");
  });

  test("does not count with commits switched off", () => {
    expect(since("v1.2.3", "feat!: drop").plan({ commits: false }).pending).toBe(false);
  });
});
