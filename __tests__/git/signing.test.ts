import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { startAfterRelease } from "../support/github/server.js";
import { gpgKey, sshKey } from "../support/keys.js";
import { checkOut, runAction, succeed } from "../support/runner.js";
import { variants } from "../support/variants.js";

const PASSPHRASE = "two $words 'quoted'";

describe.each(
  variants([
    ["SSH", sshKey],
    ["GPG", gpgKey],
  ]),
)("with a key for %s", (_kind, makeKey) => {
  test.each(variants([PASSPHRASE, ""]))(
    "and the passphrase %j, git verifies the tags and no secret is left",
    async (passphrase) => {
      const github = await startAfterRelease("feat: a");
      const { key, verify } = makeKey(passphrase);
      const inputs = {
        "signing-key": key.replaceAll("\n", "\r\n"),
        "signing-passphrase": passphrase,
        config: "floatingTags: major",
      };
      const { log, temp } = await succeed(github, { inputs });
      for (const tag of ["v1.3.0", "v1"]) expect(() => verify(github, "tag", tag)).not.toThrow();
      expect(() => verify(github, "tag", "v1.2.3")).toThrow();
      expect([PASSPHRASE, key.split("\n")[2]].filter((secret) => log.includes(secret))).toEqual([]);
      expect(fs.readdirSync(temp).filter((name) => name.startsWith("sign-"))).toEqual([]);
      expect((await succeed(github, { attempt: 2 })).outputs.released).toBe("true");
    },
  );

  test.each(variants(["wrong", ""]))(
    "the passphrase %j is refused before any write, with no prompt",
    async (passphrase) => {
      const github = await startAfterRelease("feat: a");
      const { error } = await runAction(github, {
        inputs: { "signing-key": makeKey(PASSPHRASE).key, "signing-passphrase": passphrase },
      });
      expect(error).toContain("Check signing-passphrase.");
      expect(github.writes).toEqual([]);
    },
  );
});

test.each([
  [{ "signing-key": "ssh-ed25519 AAAA public" }, "not a private key"],
  [{ "signing-passphrase": "secret" }, "but no signing key"],
])("%j is refused", async (inputs, message) => {
  expect((await runAction(await startAfterRelease("feat: a"), { inputs })).error).toContain(message);
});

test("a runner's own signing settings, hooks and missing identity do not get in the way", async () => {
  const github = await startAfterRelease("feat: a");
  const workspace = checkOut(github);
  const settings =
    "[tag]\ngpgSign = true\n[push]\ngpgSign = true\nfollowTags = true\n[gpg]\nprogram = missing\n[log]\nshowSignature = true\n[user]\nuseConfigOnly = true\n[color]\nui = always\n";
  fs.appendFileSync(path.join(workspace, ".git/config"), settings);
  fs.mkdirSync(path.join(workspace, ".git/hooks"));
  for (const hook of ["pre-push", "reference-transaction"])
    fs.writeFileSync(path.join(workspace, ".git/hooks", hook), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  await succeed(github, { workspace });
  expect(github.git(["cat-file", "tag", "v1.3.0"])).toContain("tagger github-actions[bot] <");
});
