import { describe, expect, test } from "@jest/globals";
import { startAfterRelease } from "../../support/github/server.js";
import { expectWholeDespite, MISHAPS } from "../../support/interrupt.js";
import { ALL_ANNOUNCEMENTS, withIssue } from "../../support/projects.js";
import { succeed } from "../../support/runner.js";

const config = "floatingTags: [major, minor]";

const withAssets = { inputs: { config, assets: "out/*" }, files: { "out/app.zip": "zip", "out/read me.txt": "text" } };

describe.each(Object.keys(MISHAPS))("at each write, %s", (mishap) => {
  test("an immutable release with assets and floating tags ends whole", async () => {
    const arrange = async () => {
      const github = Object.assign(await startAfterRelease("feat: a"), { immutableReleases: true });
      github.tag("v1", "v1.2.3");
      return { github, options: withAssets };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(6);
  });

  test("a plain release ends whole", async () => {
    expect(await expectWholeDespite(mishap, async () => ({ github: await startAfterRelease("feat: a") }))).toBe(2);
  });

  test("a rollback ends whole", async () => {
    const arrange = async () => {
      const github = await startAfterRelease();
      for (const message of ["fix: a", "feat: b"]) {
        github.commit(message);
        await succeed(github, { inputs: { config } });
      }
      return { github, options: { inputs: { config, mode: "rollback", version: "1.3.0" } } };
    };
    expect(await expectWholeDespite(mishap, arrange)).toBe(3);
  });
});

test.each(Object.keys(MISHAPS))("at each write, %s, the announcements end whole", async (mishap) => {
  const arrange = async () => ({
    github: (await withIssue()).github,
    options: { inputs: { config: ALL_ANNOUNCEMENTS } },
  });
  expect(await expectWholeDespite(mishap, arrange)).toBe(8);
});
