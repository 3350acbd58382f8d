import { expect, test } from "@jest/globals";
import { startAfterRelease } from "../support/github/server.js";
import { projectWith } from "../support/local.js";
import { checkOut, runCli, tokenEnv } from "../support/runner.js";

test("shows planned beside published, with the reason where they differ", async () => {
  const steps = ["feat: a", "v1.0.0", "feat: b", "v1.1.0-beta.1", "v1.1.0", "fix: c", "v2.0.0", "docs: d", "v2.0.1"];
  const { code, stdout } = await runCli(projectWith({}, ...steps), ["backtest"]);
  expect(stdout.replace(/commit \w{7}/g, "commit X").split("\n")).toEqual([
    "Published      Planned",
    "v1.0.0         1.0.0",
    "v1.1.0-beta.1  1.1.0-beta.1",
    "v1.1.0         1.1.0",
    "v2.0.0         1.1.1  differs: A patch release, because commit X has type fix.",
    "v2.0.1         no release  differs: No release: the only change since v2.0.0 releases nothing (commit X has type docs).",
    "",
    "3 of 5 releases would have had the same version.",
    "",
  ]);
  expect(code).toBe(0);
});

test("reads history and labels once, however many releases there are, also from a shallow checkout", async () => {
  const costOf = async (releases) => {
    const github = await startAfterRelease();
    for (let minor = 3; minor < 3 + releases; minor += 1)
      github.tag(`v1.${minor}.0`, github.mergePullRequest({ title: "Add", labels: ["minor"] }).mergeCommit);
    const { stdout, stderr } = await runCli(checkOut(github), ["backtest", "--json", "--debug"], tokenEnv(github));
    expect(JSON.parse(stdout).releases.filter(({ matches }) => matches)).toHaveLength(releases);
    return [stderr.match(/^git /gm).length, github.apiRequests.length];
  };
  expect(await costOf(12)).toEqual(await costOf(2));
});
