import { expect, test } from "@jest/globals";
import { runGit } from "../../src/git/git-process.js";
import { cleanEnv } from "../support/git.js";
import { afterTest, scratchFolder } from "../support/scratch.js";

const run = (args, options = {}) =>
  runGit(args, { cwd: scratchFolder(), env: cleanEnv, timeoutSeconds: 3600, ...options });
const runScript = (script, options) => run(["-c", `alias.script=!${script}`, "script"], options);

test("bytes go in and come out as they are", async () => {
  const input = Buffer.from([0, 0xff, 0xfe, 13, 10, 0x80]);
  expect((await runScript("cat", { input })).stdout).toEqual(input);
});

test("a failure is a result, also where git never read its input", async () => {
  const result = await runScript("echo no >&2; exit 3", { input: "x".repeat(5_000_000) });
  expect(result).toMatchObject({ ok: false, exitCode: 3, stderr: "no" });
});

test("a git that hangs is ended", async () => {
  const result = await runScript("while echo waiting >&2; do sleep 0.2; done", { timeoutSeconds: 1 });
  expect(result).toMatchObject({ ok: false, exitCode: null, stderr: expect.stringContaining("git timed out") });
});

test("a connection that git leaves open is not waited for", async () => {
  const { ok, stdout } = await runScript("sleep 1000 >/dev/null & echo $!");
  afterTest(() => process.kill(Number(stdout.toString())));
  expect(ok).toBe(true);
});

test("without git, the error says to install it", async () => {
  await expect(run(["version"], { env: { PATH: scratchFolder() } })).rejects.toMatchObject({
    code: "missing-program",
    message: expect.stringContaining("Install git"),
  });
});
