import fs from "node:fs";
import path from "node:path";
import { DEVELOPER, git, lines } from "./git.js";
import { scratchFolder } from "./scratch.js";

/** A real bare repository, with quick ways to give it history. */
export class Repository {
  serial = 0;

  constructor(defaultBranch = "main") {
    this.folder = path.join(scratchFolder(), "widget.git");
    this.defaultBranch = defaultBranch;
    git(path.dirname(this.folder), [
      "init",
      "--quiet",
      "--bare",
      "--template=",
      `--initial-branch=${defaultBranch}`,
      this.folder,
    ]);
    const settings = "[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n[receive]\nautogc = false\n";
    fs.appendFileSync(path.join(this.folder, "config"), `${settings}[http]\nreceivepack = true\n`);
  }

  git(args, options) {
    return git(this.folder, args, options);
  }

  tip(branch = this.defaultBranch) {
    // Nothing packs the refs here, and tests ask this too often to start git for it.
    const file = path.join(this.folder, "refs/heads", branch);
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, "utf8").trim() : undefined;
  }

  /** Adds one commit for each message and returns their hashes. Unless given `files`, each adds a file of its own. */
  commits(
    messages,
    { branch = this.defaultBranch, from = this.tip(branch), merge, files, committer = DEVELOPER, encoding } = {},
  ) {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
    const stream = messages.flatMap((message, index) => {
      this.serial += 1;
      const changed = files ?? { [`changes/${this.serial % 50}/${this.serial}.txt`]: `content ${this.serial}\n` };
      return [
        `commit refs/heads/${branch}\nmark :${index + 1}\n`,
        `committer ${committer.name} <${committer.email}> ${1_700_000_000 + this.serial} +0000\n`,
        encoding ? `encoding ${encoding}\n` : "",
        ...data(message),
        index === 0 && from ? `from ${from}\n` : "",
        index === 0 && merge ? `merge ${merge}\n` : "",
        ...Object.entries(changed).flatMap(([name, content]) =>
          content === null
            ? [`D ${JSON.stringify(name)}\n`]
            : [`M 100644 inline ${JSON.stringify(name)}\n`, ...data(content)],
        ),
        `\nget-mark :${index + 1}\n`,
      ];
    });
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    return lines(this.git(["fast-import", "--quiet", "--force"], { input }));
  }

  commit(message, options) {
    return this.commits([message], options)[0];
  }

  /** A tag as a person makes it. */
  tag(name, at = this.defaultBranch, { annotated = false } = {}) {
    this.git(["tag", "--force", ...(annotated ? ["--message", name] : []), name, at]);
  }

  /** Starts the history with one released commit. */
  released(tag = "v1.2.3", options) {
    const sha = this.commit("feat: the first feature", options);
    this.tag(tag, sha);
    return sha;
  }

  setBranch(name, sha) {
    this.git(["update-ref", `refs/heads/${name}`, sha]);
  }

  tags() {
    return lines(this.git(["tag", "--list"]));
  }

  commitOf(name) {
    return this.git(["rev-parse", `${name}^{commit}`]);
  }

  range(...revisions) {
    return lines(this.git(["rev-list", "--reverse", "--topo-order", ...revisions]));
  }

  messageOf(sha) {
    return this.git(["log", "-1", "--format=%B", sha]);
  }

  fileAt(revision, name) {
    return this.git(["show", `${revision}:${name}`]);
  }

  /** Runs git commands in a work tree that starts at `start`, and returns where they end. */
  inWorkTree(start, work) {
    if (this.workTree) git(this.workTree, ["checkout", "--quiet", "--force", "--detach", start]);
    else
      this.git(["worktree", "add", "--quiet", "--detach", (this.workTree = path.join(scratchFolder(), "work")), start]);
    work((args, options) => git(this.workTree, args, options));
    return git(this.workTree, ["rev-parse", "HEAD"]);
  }
}
