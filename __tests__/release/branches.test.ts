import { expect, test } from "@jest/globals";
import { startAfterRelease } from "../support/github/server.js";
import { preview } from "../support/preview.js";
import { pushEvent, succeed } from "../support/runner.js";

function pushTo(github, branch, message, options = {}) {
  github.commit(message, { branch, from: github.tip(branch) ?? options.from ?? github.tip() });
  return succeed(github, { event: pushEvent(github, branch), ...options });
}

test("a channel is released as prereleases, previewed, and promoted, all from shallow checkouts", async () => {
  const github = await startAfterRelease();
  const inputs = { config: "floatingTags: major" };
  await pushTo(github, "alpha", "feat: a", { inputs });
  const pull = github.openPullRequest({ title: "feat: b", base: "alpha" });
  expect((await preview(github, pull)).comment).toContain("1.3.0-alpha.1 → 1.3.0-alpha.2");
  github.merge(pull);
  const event = pushEvent(github, "alpha");
  const { outputs } = await succeed(github, { event, inputs });
  expect(outputs).toMatchObject({
    version: "1.3.0-alpha.2",
    prerelease: "true",
    channel: "alpha",
    notes: expect.not.stringContaining("- a "),
  });
  expect((await succeed(github, { event, attempt: 2 })).outputs).toMatchObject({
    released: "true",
    notes: outputs.notes,
    channel: "alpha",
  });
  expect([github.release("v1.3.0-alpha.2").prerelease, github.latest, github.tags().includes("v1")]).toEqual([
    true,
    undefined,
    false,
  ]);

  github.setBranch("main", github.tip("alpha"));
  await succeed(github);
  expect(github.release("v1.3.0").body).toMatch(/- a [^]*- b [^]*v1\.2\.3\.\.\.v1\.3\.0/);
});

test("a backport never becomes Latest, and is not taken for the original's rewrite", async () => {
  const github = await startAfterRelease("feat!: a", "fix: b");
  await succeed(github);
  github.setBranch(
    "1.x",
    github.inWorkTree("v1.2.3", (git) => git(["cherry-pick", "main"])),
  );
  expect(await succeed(github, { event: pushEvent(github, "1.x") })).toMatchObject({
    outputs: { version: "1.2.4", released: "true" },
    warnings: [],
  });
  expect(github.latest).toBe("v2.0.0");
});

test("a topic branch gets a snapshot version and writes nothing", async () => {
  const github = await startAfterRelease();
  const { outputs } = await pushTo(github, "fix/login", "feat: a");
  expect(outputs).toMatchObject({
    version: `1.3.0-fix-login.1.g${github.tip("fix/login").slice(0, 7)}`,
    pending: "false",
    prerelease: "true",
  });
  expect(github.writes).toEqual([]);
});

test("publish: false tags without a Release, now and later", async () => {
  const github = await startAfterRelease();
  const config = "branches: [{name: main, publish: false}]";
  await pushTo(github, "main", "fix: a", { inputs: { config } });
  expect((await succeed(github, { inputs: { config } })).outputs.pending).toBe("false");
  await pushTo(github, "main", "fix: b");
  expect([github.tags(), github.releases.length]).toEqual([["v1.2.3", "v1.2.4", "v1.2.5"], 1]);
});

test("a stable version for a side channel is not Latest", async () => {
  const github = await startAfterRelease();
  const inputs = { config: "branches: [main, {name: next, channel: next}]" };
  expect((await pushTo(github, "next", "feat: a", { inputs })).outputs).toMatchObject({
    version: "1.3.0",
    channel: "next",
  });
  await pushTo(github, "main", "fix: b", { inputs });
  expect(github.latest).toBe("v1.2.4");
});

test("conditions see the real environment and work tree", async () => {
  const github = await startAfterRelease("fix: a");
  const inputs = { mode: "plan", config: "branches: {name: main, when: {env: SHIP, clean: true}}" };
  const pending = async (options) => (await succeed(github, { inputs, ...options })).outputs.pending;
  expect([
    await pending({}),
    await pending({ env: { SHIP: "1" }, files: { stray: "" } }),
    await pending({ env: { SHIP: "1" } }),
  ]).toEqual(["false", "false", "true"]);
});
