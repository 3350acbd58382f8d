import { expect, test } from "@jest/globals";
import { startAfterRelease, startGitHub } from "../support/github/server.js";
import { checkOut, pushEvent, REAL_TIME, succeed } from "../support/runner.js";
import { variants } from "../support/variants.js";

const inputs = { assets: "out/*", config: "floatingTags: major" };

/** Lets `other` run to its end just before the first request that matches is served. */
function overtakeAt(github, matches, other) {
  let overtaken;
  github.intercept = async (request, proceed) => {
    if (!overtaken && matches(request)) await (overtaken = other());
    return proceed();
  };
}

test.each(variants([1, 2, 3]))(
  "four runs of one commit, with builds that differ, all succeed and leave one release (%i)",
  async () => {
    const github = Object.assign(await startAfterRelease("feat: a"), { immutableReleases: true });
    const event = pushEvent(github);
    const workspaces = [1, 2, 3, 4].map(() => checkOut(github));
    const runs = await Promise.all(
      workspaces.map((workspace, index) =>
        succeed(github, {
          event,
          workspace,
          inputs,
          env: REAL_TIME,
          runId: `${index}`,
          files: { "out/a": `a${index}`, "out/b": "b" },
        }),
      ),
    );
    expect(runs.map(({ outputs }) => outputs.version)).toEqual(Array(4).fill("1.3.0"));
    expect(runs.map(({ outputs }) => outputs.released)).toContain("true");
    expect(github.tags()).toEqual(["v1", "v1.2.3", "v1.3.0"]);
    expect(github.releases).toMatchObject([{ draft: false, assets: Array(2).fill({ state: "uploaded" }) }]);
  },
);

test.each(variants([1, 2, 3, 4, 5]))(
  "a run that is overtaken by a twin at its write %i succeeds too",
  async (write) => {
    const github = Object.assign(await startAfterRelease("feat: a"), { immutableReleases: true });
    const options = { inputs, files: { "out/a": "a" } };
    overtakeAt(
      github,
      ({ isWrite }) => isWrite && github.writes.length === write,
      () => succeed(github, { ...options, runId: "7002" }),
    );
    expect((await succeed(github, options)).outputs.version).toBe("1.3.0");
    expect(github.releases).toMatchObject([{ draft: false, assets: [{ name: "a" }] }]);
  },
);

test("when the branch has moved on, the tested commit is still released", async () => {
  const github = await startAfterRelease("fix: a");
  const [event, workspace] = [pushEvent(github), checkOut(github)];
  github.commits(["feat: b", "feat: c"]);
  await succeed(github, { event, workspace });
  expect(github.commitOf("v1.2.4")).toBe(event.sha);
});

test.each(
  variants([
    ["a later release", startAfterRelease],
    ["a first release", startGitHub],
  ]),
)("a commit that %s already contains stands down", async (_name, start) => {
  const github = await start();
  github.commit("fix: a");
  const event = pushEvent(github);
  github.commits(["feat: b", ...Array(30).fill("chore: c")]);
  const { tag } = (await succeed(github)).outputs;
  const { outputs } = await succeed(github, { event, runId: "7002" });
  expect(outputs).toMatchObject({
    pending: "false",
    released: "false",
    reason: `No release: ${tag}, on a newer commit, already contains this one.`,
  });
  expect(github.releases).toHaveLength(1);
});

test("a run that loses its version to an older commit plans again and takes the next", async () => {
  const github = await startAfterRelease("fix: a");
  const older = pushEvent(github);
  github.commit("fix: b");
  overtakeAt(
    github,
    ({ isWrite }) => isWrite,
    () => succeed(github, { event: older, runId: "7002" }),
  );
  const { outputs, log } = await succeed(github);
  expect(log).toContain("planning again");
  expect(outputs).toMatchObject({
    version: "1.2.5",
    "previous-tag": "v1.2.4",
    notes: expect.not.stringContaining("- a "),
  });
  expect(github.commitOf("v1.2.4")).toBe(older.sha);
});

test("a run that a newer commit overtakes under another version stands down", async () => {
  const github = await startAfterRelease("fix: a");
  const event = pushEvent(github);
  github.commit("feat: b");
  overtakeAt(
    github,
    ({ isQuery }) => isQuery,
    () => succeed(github, { runId: "7002" }),
  );
  expect((await succeed(github, { event })).outputs.released).toBe("false");
  expect(github.tags()).toEqual(["v1.2.3", "v1.3.0"]);
});

test("a slow run leaves Latest and the floating tags with the higher version", async () => {
  const github = await startAfterRelease("fix: a");
  const options = { inputs: { config: "floatingTags: major" } };
  overtakeAt(
    github,
    ({ isWrite, isGit }) => isWrite && !isGit,
    async () => {
      github.commit("feat: b");
      github.tag("v1.2.5", "main~1");
      await succeed(github, { ...options, runId: "7002" });
    },
  );
  await succeed(github, options);
  expect(github.release("v1.2.4")).toBeDefined();
  expect([github.latest, github.commitOf("v1")]).toEqual(["v1.3.0", github.tip()]);
});

test("the next push does not publish a draft that is still being filled", async () => {
  const github = Object.assign(await startAfterRelease("fix: a"), { immutableReleases: true });
  const options = { inputs, files: { "out/a": "a", "out/b": "b" } };
  let next;
  overtakeAt(
    github,
    ({ url }) => url.search === "?name=b",
    () => {
      github.commit("feat: b");
      return new Promise((watching) => {
        const onStart = (child) => child.stdout.on("data", (text) => text.includes("Watching") && watching());
        next = succeed(github, { ...options, runId: "7002", env: REAL_TIME, onStart });
      });
    },
  );
  await succeed(github, options);
  expect((await next).warnings).toEqual([]);
  expect(github.releases).toMatchObject(Array(2).fill({ draft: false, assets: [{}, {}] }));
});
