import { expect, test } from "@jest/globals";
import { startAfterRelease, startGitHub } from "../support/github/server.js";
import { runAction } from "../support/runner.js";
import { tagged } from "../support/tagged.js";

async function planWith(github, registry, answer, config = "") {
  github.services.index = () => answer;
  const inputs = {
    mode: "plan",
    config: `baseline: {registry: ${registry}, name: widget, url: "${github.url}/index/"}\n${config}`,
  };
  const { error, outputs } = await runAction(github, { inputs });
  return error.includes("[in-doubt]") ? "stop" : error || outputs.version;
}

test.each([
  ["pypi", { status: 401, body: "" }, "stop"],
  ["npm", { status: 403, body: "" }, "stop"],
  ["pypi", { body: '<html><a href="/login">Login</a></html>' }, "stop"],
  ["npm", { body: '{"ok": true}' }, "stop"],
  ["pypi", { body: "<h1>Links for widget</h1>" }, "1.2.4"],
  ["pypi", { status: 404, body: "" }, "1.2.4"],
  ["npm", { status: 503, body: "" }, "1.2.4"],
])("%s that answers %j gives %s", async (registry, answer, wanted) => {
  expect(await planWith(await startAfterRelease("fix: a"), registry, answer)).toBe(wanted);
});

test("with no tag to go by, an outage stops the release", async () => {
  expect(await planWith(tagged("", { into: await startGitHub() }), "npm", { status: 503, body: "" })).toBe("stop");
});

test("the range starts at the registry's gitHead, and without one the run asks where that matters", async () => {
  const github = await startGitHub();
  const [, gitHead] = github.commits(["feat!: long ago", "chore: published by hand", "fix: a"]);
  const having = (fields) => ({ body: JSON.stringify({ versions: { "2.3.0": fields } }) });
  expect([await planWith(github, "npm", having({ gitHead })), await planWith(github, "npm", having({}))]).toEqual([
    "2.3.1",
    "stop",
  ]);
  github.commit("feat!: again");
  expect(await planWith(github, "npm", having({}))).toBe("3.0.0");
});

test("zeroMajor: stay holds for a version that only the registry has", async () => {
  const github = tagged("", { then: ["feat!: a"], into: await startGitHub() });
  expect(
    await planWith(github, "pypi", { body: '{"versions": ["0.4.0"]}' }, "zeroMajor: stay\ninitialVersion: 1.0.0"),
  ).toBe("0.5.0");
});
