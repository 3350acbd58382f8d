import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { marked } from "marked";
import { cell, lineStart, paragraphs, table } from "../../src/notes/markdown.js";
import { startAfterRelease, TOKEN } from "../support/github/server.js";
import { preview } from "../support/preview.js";
import { clone, commandsIn, pushEvent, runAction, runCli, succeed } from "../support/runner.js";

const HOSTILE =
  "::error::a ##[error]b\r::warning::c <img src=x> <!-- release-action:withdrawn --> @octocat [d](http://e) \u001b[31m";

/** What GitHub would make of Markdown, less code and the text of links, where neither tags nor mentions act. */
const outsideCode = (markdown) =>
  marked.parse(markdown).replace(/<code[^]*?<\/code>|<a href="http[^"]*">http[^<]*<\/a>/g, "…");

test("hostile titles, labels and messages issue no command, inject nothing and ping nobody", async () => {
  const github = await startAfterRelease(
    `feat!: ${HOSTILE}\n\nBREAKING CHANGE: ${HOSTILE}\n::set-output name=released::x\n</details>\n# Big`,
    "::stop-commands::x",
  );
  const pull = github.openPullRequest({ title: `fix!: ${HOSTILE.replace("\r", " ")}`, labels: ["##[error]label"] });
  const inputs = { config: "labels: {patch: '##[error]label'}" };
  const previewed = await preview(github, pull, { inputs });
  github.merge(pull);
  const released = await succeed(github, { inputs });

  for (const { log } of [previewed, released]) {
    expect(commandsIn(log).filter(({ name }) => name !== "debug")).toEqual([
      { name: "warning", data: expect.stringContaining("is a breaking change") },
    ]);
    expect(log).not.toContain("\u001b");
  }
  for (const markdown of [github.release("v2.0.0").body, released.summary, previewed.comment.replace(/^.*/, "")]) {
    expect(outsideCode(markdown)).not.toMatch(/<img|<!--|@octocat|<h1|>d<\/a>/);
    expect(markdown.split("</details>").length).toBe(markdown.split("<details>").length);
  }
  for (const args of [["notes"], ["notes", "--json"], ["plan"]]) {
    expect(commandsIn((await runCli(clone(github), args)).log)).toEqual([]);
  }
});

test("no mix of Markdown's special characters gets out of the text", () => {
  const pieces = [
    "`",
    "``",
    "```",
    "~~~",
    "\\",
    "<b>",
    "<!--",
    "@me",
    "&#64;me",
    "[a](b)",
    "![",
    "]",
    "|",
    " ",
    "\n",
    "\n\n",
    "    ",
    "- ",
    "# ",
    "> ",
    "*",
    "_",
    "http://x.y/",
    "www.x.y/",
    "===",
    "a",
    "1. ",
  ];
  const allowed = /<\/?(?:p|ul|ol|li|pre|blockquote|table|thead|tbody|tr|th|td)(?: start="\d+")?>|<br>/g;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: "max" }), (parts) => {
      const text = parts.join("");
      const listed = ["- item", "", ...paragraphs(text).map((line) => line && `  ${line}`)].join("\n");
      for (const markdown of [`- ${lineStart(text)} end`, listed, table(["a", "b"], [[cell(text), "end"]])]) {
        expect(outsideCode(markdown).replace(allowed, "")).not.toMatch(/<|(?<![a-z0-9])@me/);
      }
      expect(marked.parse(table(["a", "b"], [[cell(text), "end"]]))).toContain("<td>end</td>");
    }),
    { seed: 4, numRuns: 4000 },
  );
});

test.each([
  ["use `<b> @me *x*` here", "use `<b> @me *x*` here"],
  ["bump @types/node, mail a@example.com", "bump `@types/node`, mail a@example.com"],
  ["rename snake_case in A & B", "rename snake_case in A & B"],
  ["see https://example.com/@a/b_c_.", "see <https://example.com/@a/b_c>\\_."],
])("%j stays readable", (text, markdown) => {
  expect(lineStart(text)).toBe(markdown);
});

test("a branch or tag whose name looks like an option stays a name", async () => {
  const github = await startAfterRelease("fix: a");
  github.git(["update-ref", "refs/tags/--upload-pack=x", github.tip()]);
  github.setBranch("--help", github.tip());
  const event = { ...pushEvent(github), ref: "refs/heads/--help", checkout: { branch: null, sha: github.tip() } };
  expect((await succeed(github, { event })).outputs.reason).toContain("--help");
  expect((await runCli(clone(github), ["notes", "--", "--output=x"])).stderr).toContain(
    "There is no tag, branch or commit",
  );
  expect((await succeed(github)).outputs.version).toBe("1.2.4");
});

test("the token reaches no log, output, argument list or file, not even in an error", async () => {
  const github = await startAfterRelease("feat: a");
  const options = { checkout: { credentials: null }, env: { RUNNER_DEBUG: "1" } };
  github.intercept = (request, proceed) =>
    request.isWrite ? { status: 400, body: `No ${request.headers.authorization}` } : proceed();
  const failed = await runAction(github, options);
  github.intercept = (_request, proceed) => proceed();
  const passed = await succeed(github, options);
  expect(passed.log).toContain("::debug::git push");
  for (const { log, workspace, temp } of [failed, passed]) {
    const files = [workspace, temp].flatMap((folder) =>
      fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
    );
    const everything =
      log + files.filter((file) => fs.statSync(file).isFile()).map((file) => fs.readFileSync(file, "latin1"));
    expect([TOKEN, btoa(`x-access-token:${TOKEN}`)].filter((secret) => everything.includes(secret))).toEqual([]);
  }
});
