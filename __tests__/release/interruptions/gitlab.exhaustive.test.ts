import { expect, test } from "@jest/globals";
import { HANG_UP } from "../../support/github/server.js";
import { runJob } from "../../support/gitlab.js";
import { onGitLab } from "../../support/projects.js";

test.each(
  [1, 2, 3, 4, 5].flatMap((write) => [
    [write, "killed"],
    [write, "answered 502"],
  ]),
)("after write %i, %s, it ends whole", async (write, mishap) => {
  const lab = await onGitLab("assets: out/*");
  lab.commit("feat: a");
  let child;
  lab.intercept = async (request, proceed) => {
    const answer = await proceed();
    if (!request.isWrite || lab.writes.length !== write) return answer;
    return mishap === "killed" ? child.kill("SIGKILL") && HANG_UP : { status: 502, body: "" };
  };
  const first = await runJob(lab, ["release"], { onStart: (started) => (child = started) });
  expect((mishap === "killed" ? await runJob(lab, ["release"]) : first).code).toBe(0);
  expect(lab.releases).toMatchObject([
    { tag_name: "v1.3.0", body: expect.not.stringContaining("<!--"), assets: [{ name: "my app.zip" }] },
  ]);
});
