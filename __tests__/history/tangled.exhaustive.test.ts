import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { lines } from "../support/git.js";
import { startGitHub } from "../support/github/server.js";
import { clone, planOf, succeed } from "../support/runner.js";

test("on tangled histories, a shallow checkout plans what a full clone plans, and git agrees on the range", async () => {
  const step = fc.record({
    branch: fc.nat(2),
    merges: fc.option(fc.nat(2), { freq: 2 }),
    tag: fc.option(fc.nat(30), { freq: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 24 }), async (steps) => {
      const github = await startGitHub();
      const tips = Array(3).fill(github.released("v1.0.0"));
      for (const [index, { branch, merges, tag }] of [...steps, { branch: 0, merges: 1, tag: null }].entries()) {
        const merge = merges === null || tips[merges] === tips[branch] ? undefined : tips[merges];
        tips[branch] = github.commit(`fix: step ${index}`, {
          branch: ["main", "a", "b"][branch],
          from: tips[branch],
          merge,
        });
        if (tag !== null && index % 2 === 0) github.tag(`v1.${tag + 1}.0`, tips[branch]);
      }
      const shallow = (await succeed(github, { inputs: { mode: "plan", config: "labels: false" } })).plan.packages[0];
      const [previousTag] = lines(github.git(["tag", "--merged", "main", "--sort=-version:refname"]));
      expect(shallow.previousTag).toBe(previousTag);
      expect(shallow.changes.flatMap(({ commits }) => commits).sort()).toEqual(
        github.range("main", `^${previousTag}`).sort(),
      );
      expect(await planOf(clone(github), ["--offline"])).toMatchObject({
        version: shallow.version,
        changes: shallow.changes,
      });
    }),
    { seed: 3, numRuns: 10, endOnFailure: true },
  );
});
