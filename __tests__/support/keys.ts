import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterTest, scratchFolder } from "./scratch.js";

/** A new key, and `verify`, which has real git check a tag or commit against it and throws if that fails. */
export function sshKey(passphrase) {
  const file = path.join(scratchFolder(), "key");
  execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-a", "1", "-N", passphrase, "-f", file]);
  fs.writeFileSync(`${file}.allowed`, `* ${fs.readFileSync(`${file}.pub`, "utf8")}`);
  const verify = (repository, kind, name) =>
    repository.git(["-c", `gpg.ssh.allowedSignersFile=${file}.allowed`, `verify-${kind}`, name]);
  return { key: fs.readFileSync(file, "utf8"), verify };
}

export function gpgKey(passphrase) {
  const home = scratchFolder();
  const options = { cwd: home, stdio: "pipe" };
  afterTest(() => execFileSync("gpgconf", ["--homedir", ".", "--kill", "all"], options));
  const gpg = (...args) =>
    execFileSync(
      "gpg",
      ["--homedir", ".", "--batch", "--pinentry-mode", "loopback", "--passphrase", passphrase, ...args],
      options,
    );
  gpg("--quick-generate-key", "Release Bot <bot@example.com>", "ed25519", "sign");
  // Git for Windows brings a gpg that reads only paths of the form /c/folder.
  const GNUPGHOME = home.replace(/^(\w):/, "/$1").replaceAll("\\", "/");
  const verify = (repository, kind, name) => repository.git([`verify-${kind}`, name], { env: { GNUPGHOME } });
  return { key: gpg("--armor", "--export-secret-keys").toString(), verify };
}
