import { startAfterRelease, startGitHub } from "./github/server.js";
import { startGitLab } from "./gitlab.js";
import { YML } from "./local.js";
import { manifest, seed, THREE, touch } from "./monorepo.js";
import { succeed } from "./runner.js";

export const ALL_ANNOUNCEMENTS = "announce: {comments: true, label: released, closeIssues: true}";

export const WITH_FILES = "packages: auto\nversionFiles: auto\nchangelog: true\n";

export async function withVersionFile(files = {}, config = "") {
  const github = await startGitHub();
  github.released("v1.2.3", {
    files: { [YML]: `versionFiles: auto\nchangelog: true\n${config}`, VERSION: "1.2.3\n", ...files },
  });
  github.commit("feat: a");
  return github;
}

export async function withProtectedBranch(config = "") {
  const github = await startGitHub();
  github.released("v1.2.3", {
    files: { [YML]: `versionFiles: VERSION\nchangelog: true\ndelivery: pull-request\n${config}`, VERSION: "1.2.3\n" },
  });
  github.commit("fix: a");
  github.protect();
  return github;
}

export async function withReleasePullRequest(config) {
  const github = await withProtectedBranch(config);
  await succeed(github);
  return { github, pull: github.items.get(1) };
}

export async function withIssue(base) {
  const github = await startAfterRelease();
  if (base) github.setBranch(base, github.tip());
  const [issue, mentioned] = [github.issue(), github.issue()];
  const pull = github.mergePullRequest({
    title: "feat: ping <!channel> @everyone & `<b>`",
    body: `See #${mentioned.number}`,
    closes: [issue],
    base,
  });
  return { github, issue, pull };
}

export async function onGitLab(config = "") {
  const lab = await startGitLab();
  lab.released("v1.2.3", { files: { [YML]: config, "out/my app.zip": "zip", VERSION: "1.2.3" } });
  return lab;
}

export async function threeWithFeature(config, files = THREE) {
  const github = seed(await startGitHub(), files, config);
  touch(github, "feat: a", "packages/core/a");
  return github;
}

export async function withNpmPackage(mountOn, config = "npm: true", fields = {}) {
  const github = await startGitHub();
  const registry = mountOn(github);
  github.released("v1.2.3", {
    files: { [YML]: config, "package.json": manifest("widget", { version: "0.0.0-development", ...fields }) },
  });
  github.commit("feat: a");
  return { github, registry, env: registry.env };
}
