import { expect, test } from "@jest/globals";
import { Repository } from "../support/repository.js";
import { clone, runCli } from "../support/runner.js";

test("a long history says that it is being read, and its plan is printed whole", async () => {
  const repository = new Repository();
  const messages = Array.from({ length: 5000 }, (_, index) => `fix: number ${index} 🐛`);
  repository.commits(messages);
  const { stdout, stderr } = await runCli(clone(repository), ["plan", "--offline", "--json"]);
  expect(stderr).toContain("Reading 5000 commits.");
  expect(JSON.parse(stdout).packages[0].changes.map(({ title }) => title)).toEqual(messages);
});
