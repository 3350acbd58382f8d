import { expect, test } from "@jest/globals";
import { startAfterRelease } from "../support/github/server.js";
import { succeed } from "../support/runner.js";

test("messages in other encodings, with CRLF, empty or megabytes long are read", async () => {
  const github = await startAfterRelease("", "fix: crlf\r\n\r\nCloses #9\r\n");
  github.commit(Buffer.from("fix: café", "latin1"), { encoding: "ISO-8859-1" });
  github.commit(Buffer.from("fix: undeclared café", "latin1"));
  const long = [
    "a",
    " ",
    "`",
    "#1 ",
    "<!--",
    "<details ",
    "(",
    "fix ",
    "a/",
    "@a",
    "\n",
    "* ",
    "http://",
    "Refs: ",
    '"',
    "BREAKING CHANGE: no\n",
  ];
  github.commits(
    long.map((piece) => `feat: ${piece.repeat(500_000 / piece.length)}x\n\n${piece.repeat(2_000_000 / piece.length)}`),
  );
  github.commit(`feat!: end\n\nBREAKING CHANGE: ${"` `` ".repeat(400_000)}`);
  const { outputs } = await succeed(github);
  expect(outputs.version).toBe("2.0.0");
  expect(outputs.notes).toMatch(/- crlf \(.*\n- café \(.*\n- undeclared caf/);
});
