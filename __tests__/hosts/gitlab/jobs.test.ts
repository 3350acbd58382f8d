import { expect, test } from "@jest/globals";
import { runJob } from "../../support/gitlab.js";
import { onGitLab } from "../../support/projects.js";

const merged = (lab, fields) =>
  lab.merge(lab.openPullRequest(fields), "merge", { message: "Merge branch 'topic' into 'main'" });

test("labels of merge requests and issues decide, and the release gets its notes, assets and announcements", async () => {
  const lab = await onGitLab(
    "assets: {path: out/*, label: The app}\nannounce: {comments: true, label: released, closeIssues: true}",
  );
  const issue = lab.issue(["semver::minor"]);
  merged(lab, { title: "Export", closes: [issue] });
  merged(lab, { title: "feat!: drop", labels: ["patch"] });

  const { code, stdout, stderr } = await runJob(lab, ["release"]);

  expect({ code, stderr }).toMatchObject({ code: 0 });
  expect(stdout).toMatch(
    /Released v1\.3\.0[^]*issue #1 is labelled semver::minor[^]*merge request !2 is labelled patch/,
  );
  const { body, assets } = lab.release("v1.3.0");
  expect(body).toContain(
    `- Export ([!1](${lab.url}/acme/widget/-/merge_requests/1), [#1](${lab.url}/acme/widget/-/issues/1)`,
  );
  expect(body).not.toContain("<!--");
  expect([assets, lab.files]).toMatchObject([
    [{ name: "The app", direct_asset_path: "/my.app.zip" }],
    { "release-assets/v1.3.0/my.app.zip": "zip" },
  ]);
  expect([lab.comments.map(({ number }) => number), issue.state]).toEqual([
    ["merge_requests 1", "issues 1", "merge_requests 2"],
    "CLOSED",
  ]);
});

test("a merge request's pipeline keeps one preview note, follows its squash checkbox, and never releases", async () => {
  const lab = await onGitLab();
  const request = lab.openPullRequest({ title: "feat: a", commits: ["fix: b"] });
  lab.issue(["major"]);
  lab.comments.push(
    ...Array.from({ length: 120 }, (_, id) => ({
      id,
      number: "merge_requests 1",
      body: "<!-- release-action:preview deededb26174 -->",
      author: { id: 99 },
    })),
  );
  await runJob(lab, ["preview"], { request });
  expect(lab.comments.at(-1).body).toContain("### Merging releases 1.2.3 → 1.2.4");
  request.squash = true;
  await runJob(lab, ["preview"], { request });
  await runJob(lab, ["release"], { request });
  expect([lab.comments.length, lab.comments.at(-1).body, lab.tags()]).toEqual([
    121,
    expect.stringContaining("### Merging releases 1.2.3 → 1.3.0"),
    ["v1.2.3"],
  ]);
});

test("a release merge request is opened, and merging it releases", async () => {
  const lab = await onGitLab("versionFiles: VERSION\ndelivery: pull-request");
  lab.commit("fix: a");
  await runJob(lab, ["release"]);
  lab.merge(lab.items.get(1), "squash", { message: "Ship" });
  await runJob(lab, ["release"]);
  expect([lab.fileAt("v1.2.4", "VERSION"), lab.releases.length]).toEqual(["1.2.4", 1]);
});

test("a rate limit is waited out, and a missing token or a draft is explained", async () => {
  const lab = await onGitLab();
  lab.commit("fix: a");
  lab.intercept = (request, proceed) =>
    !request.isGit && lab.apiRequests.length === 1
      ? { status: 429, headers: { "retry-after": "1" }, body: "" }
      : proceed();
  expect((await runJob(lab, ["plan"])).stderr).toContain("waiting 1 s");
  expect((await runJob(lab, ["release"], { env: { GITLAB_TOKEN: "" } })).stderr).toContain("Set GITLAB_TOKEN");
  expect((await runJob(lab, ["release", "--draft"])).stderr).toContain("GitLab has no drafts");
});
