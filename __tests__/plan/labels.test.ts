import { describe, expect, test } from "@jest/globals";
import { since } from "../support/history.js";

function decide({ closes = [], mentions = [], ...pullRequest }, settings) {
  const history = since("v1.2.3");
  const closed = closes.map((labels) => history.issue(labels));
  const body = mentions.map((labels) => `See #${history.issue(labels).number}.`).join(" ");
  history.pullRequest({ closes: closed, body, ...pullRequest });
  return history.plan(settings);
}

describe("a label", () => {
  test.each([
    [["major"], "major"],
    [["Minor"], "minor"],
    [["semver:patch"], "patch"],
    [["Release: Major"], "major"],
    [["bump/minor"], "minor"],
    [["semver-major"], "major"],
    [["patch", "major", "minor"], "major"],
    [["major", "skip-release"], "none"],
    [["no-release", "minor"], "none"],
    [["semver:none", "patch"], "none"],
    [["priority: major"], "none"],
    [["majority"], "none"],
    [["feature"], "none"],
    [["bug"], "none"],
  ])("%j on a pull request gives %s", (labels, bump) => {
    expect(decide({ labels }).bump).toBe(bump);
  });

  test.each(["dependabot", "renovate[bot]"])(
    "that is bare describes the dependency on a pull request by %s",
    (author) => {
      const decision = decide({ author, title: "fix(deps): update", labels: ["major"] });
      expect(decision.bump).toBe("patch");
      expect(decision.ignored).toEqual([
        { title: "label major on #1", why: "it describes the dependency", commits: [] },
      ]);
      expect(decide({ author, labels: ["major", "semver:minor"] }).bump).toBe("minor");
    },
  );

  test("can be renamed, level by level", () => {
    const settings = { labels: { major: ["Boom"] } };
    expect(decide({ labels: ["boom"] }, settings).bump).toBe("major");
    expect(decide({ labels: ["major"] }, settings).bump).toBe("none");
    expect(decide({ labels: ["minor"] }, settings).bump).toBe("minor");
  });

  test("does not count with labels switched off", () => {
    expect(decide({ title: "fix: a", labels: ["major"], closes: [["major"]] }, { labels: false }).bump).toBe("patch");
  });
});

describe("the first source that says anything decides", () => {
  test.each([
    [{ labels: ["patch"], title: "feat: a", closes: [["major"]] }, "patch", "pull request #2 is labelled patch"],
    [{ title: "fix: a", closes: [["minor"]] }, "minor", "issue #1 is labelled minor"],
    [{ title: "feat: a", closes: [["patch"]] }, "minor", "has type feat"],
    [{ title: "feat: a", closes: [["skip-release"]] }, "minor", "has type feat"],
    [{ closes: [["patch"], ["major"]] }, "major", "issue #2 is labelled major"],
    [{ title: "docs: a", mentions: [["major"]] }, "none", "has type docs"],
    [{ title: "feat: a", commits: ["wip", "more"] }, "minor", "the title of pull request #1 has type feat"],
    [{ title: "feat: a", commits: ["wip", "docs: b"], merge: true }, "none", "has type docs"],
    [{ mentions: [["bug"], ["minor"]] }, "minor", "mentioned issue #2 is labelled minor"],
    [{ closes: [["patch"]], mentions: [["major"]] }, "patch", "issue #1 is labelled patch"],
    [{ closes: [["bug"]], mentions: [["major"]] }, "major", "mentioned issue #2"],
    [{}, "none", "defaultBump is none"],
  ])("%j gives %s, because %s", (pullRequest, bump, why) => {
    expect(decide(pullRequest).changes).toEqual([expect.objectContaining({ bump, why: expect.stringContaining(why) })]);
  });

  test("defaultBump speaks last", () => {
    expect(decide({}, { defaultBump: "patch" }).version).toBe("1.2.4");
    expect(decide({ title: "docs: a" }, { defaultBump: "patch" }).pending).toBe(false);
  });

  test("a label that lowers a breaking change warns", () => {
    const { version, warnings } = decide({ title: "feat!: drop", labels: ["minor"] });
    expect(version).toBe("1.3.0");
    expect(warnings).toEqual([
      '"feat!: drop" is a breaking change, but pull request #1 is labelled minor: it counts as minor.',
    ]);
  });

  test("a breaking title that the commits overrule warns", () => {
    const { pending, warnings } = decide({ title: "feat!: drop", commits: ["Drop it", "chore: lint"] });
    expect({ pending, warnings }).toEqual({
      pending: false,
      warnings: [expect.stringContaining("is titled as breaking")],
    });
  });

  test("skipping one change leaves the others", () => {
    const history = since("v1.2.3", "fix: a");
    history.pullRequest({ title: "feat: b", labels: ["skip-release"] });
    expect(history.plan().version).toBe("1.2.4");
  });
});

describe("a reference to an issue labelled major", () => {
  test.each([
    ["fix: a\n\nFixes #1", "major"],
    ["fix: a\n\ncloses: #1", "major"],
    ["fix: a, resolves acme/widget#1", "major"],
    ["fix: a\n\nFixes https://github.com/acme/widget/issues/1", "major"],
    ["fix: a\n\nSee #1", "patch"],
    ["fix: a\n\nprefix #1", "patch"],
    ["Tidy up (#1)", "major"],
    ["Fixes other/project#1", "none"],
    ["Fixes https://github.com/other/project/issues/1", "none"],
    ["Use the colour #1a1a1a and &#1;", "none"],
    ["Explain `#1`", "none"],
    ["Tidy up\n\n<!-- Fixes #1 -->", "none"],
    ["Tidy up #99999999999 #0 #7", "none"],
  ])("in %j gives %s", (message, bump) => {
    const history = since("v1.2.3", message);
    history.issue(["major"]);
    expect(history.plan().bump).toBe(bump);
  });

  test("in another repository does not count, and is reported", () => {
    const history = since("v1.2.3");
    history.pullRequest({ title: "fix: a", closes: [{ number: 5, labels: ["major"], elsewhere: "other/project" }] });
    expect(history.plan()).toMatchObject({ bump: "patch", ignored: [{ title: "label major on other/project#5" }] });
  });
});
