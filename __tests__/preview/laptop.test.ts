import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { git } from "../support/git.js";
import { withPullRequest } from "../support/preview.js";
import { Repository } from "../support/repository.js";
import { checkOut, clone, runCli, tokenEnv } from "../support/runner.js";
import { writeFiles } from "../support/scratch.js";

function onTopic(...messages) {
  const repository = new Repository();
  repository.released("v1.2.3", { files: { "a.txt": "first" } });
  const folder = clone(repository);
  git(folder, ["checkout", "-b", "topic"]);
  for (const message of messages) {
    writeFiles(folder, { "a.txt": message });
    git(folder, ["commit", "--all", "--message", message]);
  }
  return { repository, folder };
}

test("previews unpushed commits on the remote's base, leaving work tree, index and refs alone", async () => {
  const { repository, folder } = onTopic("fix: a", "wip");
  repository.commit("feat: landed since the last fetch");
  writeFiles(folder, { "staged.txt": "staged", "a.txt": "edited" });
  git(folder, ["add", "staged.txt"]);
  const state = () => [
    git(folder, ["show-ref", "--head"]),
    fs.readdirSync(path.join(folder, ".git")),
    ...["a.txt", ".git/index", ".git/config"].map((name) => fs.readFileSync(path.join(folder, name), "latin1")),
  ];
  const before = state();
  const { code, stdout } = await runCli(folder, ["preview", "--base", "main"]);
  expect(stdout).toMatch(
    /^Merging into main releases 1\.2\.3 → 1\.3\.0\n.*\nThis branch alone asks for a patch release/,
  );
  expect(code).toBe(0);
  expect(state()).toEqual(before);
});

test.each([[[]], [["--base", "origin/main"]], [["--base", "main", "--offline"]]])("%j gives the Plan", async (args) => {
  const { stdout } = await runCli(onTopic("fix: a", "feat: b").folder, ["preview", "--json", ...args]);
  expect(JSON.parse(stdout)).toMatchObject({
    branch: "main",
    mergeMethod: "merge",
    packages: [{ version: "1.3.0", pending: true }],
  });
});

test("a branch with nothing new releases nothing", async () => {
  expect((await runCli(onTopic().folder, ["preview"])).stdout).toContain("Merging into main releases nothing");
});

test("names the files that conflict", async () => {
  const { repository, folder } = onTopic("fix: a");
  repository.commit("docs: meanwhile", { files: { "a.txt": "other" } });
  const { code, stderr } = await runCli(folder, ["preview", "--base", "main"]);
  expect(stderr).toContain("This branch conflicts with main in a.txt.");
  expect(code).toBe(1);
});

test("names a base that does not exist", async () => {
  const { code, stderr } = await runCli(onTopic("fix: a").folder, ["preview", "--base", "mian"]);
  expect(stderr).toContain('The base branch "mian" does not exist.\nDid you mean "main"?');
  expect(code).toBe(2);
});

test("with a token it uses the branch's pull request, and does not comment", async () => {
  const { github, pull } = await withPullRequest({ title: "Rework", labels: ["major"] });
  const { stdout } = await runCli(checkOut(github, { branch: pull.branch }), ["preview"], tokenEnv(github));
  expect(stdout).toContain("1.2.3 → 2.0.0");
  expect(github.writes).toEqual([]);
});

test("warns when the base has changed the config since the branch was cut", async () => {
  const { repository, folder } = onTopic("Rework");
  repository.commit("chore: configure", { files: { ".github/release-action.yml": "defaultBump: minor" } });
  expect((await runCli(folder, ["preview"])).stderr).toContain(".github/release-action.yml has changes on main");
});

test("in a fork's clone, another remote's branch is the base, with that remote's tags", async () => {
  const { repository: upstream, folder } = onTopic("fix: a");
  git(folder, ["remote", "rename", "origin", "upstream"]);
  git(folder, ["remote", "add", "origin", new Repository().folder]);
  upstream.tag("v2.0.0", upstream.commit("feat!: b"));
  expect((await runCli(folder, ["preview", "--base", "upstream/main"])).stdout).toContain("2.0.0 → 2.0.1");
});
