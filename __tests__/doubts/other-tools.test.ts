import { expect, test } from "@jest/globals";
import { startGitHub } from "../support/github/server.js";
import { YML } from "../support/local.js";
import { runAction, succeed } from "../support/runner.js";
import { answerFor, tagged } from "../support/tagged.js";
import { variants } from "../support/variants.js";

const releasePlease = (options, version = "0.5.0") => ({
  "release-please-config.json": JSON.stringify({ packages: { ".": options } }),
  ".release-please-manifest.json": JSON.stringify({ ".": version }),
});
const changeset = (bump) => ({
  ".changeset/config.json": "{}",
  ".changeset/a.md": `---\n"widget": ${bump}\n---\n\nA change.\n`,
});
const DRAFTER = {
  ".github/release-drafter.yml":
    "tag-template: v$RESOLVED_VERSION\nversion-resolver: {minor: {labels: [feature]}, default: patch}",
};
const AUTO = { ".autorc": JSON.stringify({ labels: [{ name: "feature", releaseType: "minor" }] }) };

test.each([
  [releasePlease({ "bump-minor-pre-major": true }), "feat!: a", "stop"],
  [releasePlease({ "bump-minor-pre-major": true }), "feat: a", "v0.6.0"],
  [{ ...releasePlease({ "bump-minor-pre-major": true }), [YML]: "zeroMajor: stay" }, "feat!: a", "v0.6.0"],
  [releasePlease({ "bump-patch-for-minor-pre-major": true }), "feat: a", "stop"],
  [releasePlease({ versioning: "always-bump-minor" }), "fix: a", "stop"],
  [releasePlease({ "release-as": "2.0.0" }), "fix: a", "stop"],
  [releasePlease({}, "0.7.0"), "fix: a", "stop"],
  [releasePlease({}, "0.7.0"), "fix: a\n\nRelease-As: 0.7.1", "v0.7.1"],
  [releasePlease({}), "fix: a", "v0.5.1"],
  [{ "release-please-config.json": "{ broken" }, "fix: a", "v0.5.1"],
  [changeset("major"), "fix: a", "stop"],
  [changeset("patch"), "fix: a", "v0.5.1"],
])("with %j, %j gives %s", async (files, message, wanted) => {
  expect(await answerFor("v0.5.0", { files, then: [message] })).toBe(wanted);
});

test.each(
  variants([
    ["release-drafter", DRAFTER],
    ["auto", AUTO],
  ]),
)("the labels of %s stop a release only until they agree, or one of ours exists", async (name, files) => {
  const github = tagged("v1.2.3", { files, then: [], into: await startGitHub() });
  github.mergePullRequest({ title: "fix: a", labels: ["feature"] });
  const { error } = await runAction(github);
  expect(error).toContain(`${name} would make it 1.3.0`);
  const config = error.match(/(?<=^ {4})(?!Release-As).*/gm).join("\n");
  expect((await succeed(github, { inputs: { config } })).outputs.version).toBe("1.3.0");
  github.mergePullRequest({ title: "fix: b", labels: ["feature"] });
  expect((await succeed(github)).outputs.version).toBe("1.3.1");
});
