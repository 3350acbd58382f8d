import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { lines } from "../support/git.js";
import { startGitHub } from "../support/github/server.js";
import { seed, touch } from "../support/monorepo.js";
import { succeed } from "../support/runner.js";
import { scratchFolder } from "../support/scratch.js";

test("the number of git processes does not grow with the number of packages", async () => {
  const processesFor = async (amount) => {
    const names = Array.from({ length: amount }, (_, index) => `p${index}`);
    const github = seed(
      await startGitHub(),
      Object.fromEntries(names.map((name) => [`libs/${name}/VERSION`, "1.0.0"])),
      "packages: libs/*\nversionFiles: auto\nfloatingTags: major",
      names,
    );
    const counts = [];
    for (const attempt of [1, 2, 1]) {
      if (attempt === 1) touch(github, "fix: a", ...names.map((name) => `libs/${name}/a`));
      const trace = path.join(scratchFolder(), "trace");
      await succeed(github, { attempt, env: { GIT_TRACE: trace } });
      counts.push(lines(fs.readFileSync(trace, "utf8")).filter((line) => line.includes("built-in: git")).length);
    }
    expect(github.releases).toHaveLength(2 * amount);
    return counts;
  };
  expect(await processesFor(20)).toEqual(await processesFor(2));
});
