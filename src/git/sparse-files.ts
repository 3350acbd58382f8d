import fs from "node:fs";
import path from "node:path";
import { unique } from "../support/collections.js";
import { ReleaseError } from "../support/errors.js";
import { relativeName } from "../support/paths.js";
import { diskFiles, type ProjectFiles } from "../support/project-files.js";
import { listOfFiles } from "../support/text.js";
import type { Checkout } from "./checkout.js";
import { readObjects } from "./commits.js";
import type { Git } from "./git.js";
import type { Remote } from "./remote.js";

interface Entry {
  object: string;
  isExecutable: boolean;
  isLink: boolean;
}

async function readEntries(git: Git, root: string): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  for (const record of (await git.run(["ls-files", "-z", "-t", "--stage"])).split("\0")) {
    const [, mode, object = "", name = ""] = /^S (1[02]\d+) (\w+) \d\t(.*)$/s.exec(record) ?? [];
    const file = path.join(root, name);
    if (mode && !fs.existsSync(file))
      entries.set(file, { object, isExecutable: mode === "100755", isLink: mode === "120000" });
  }
  return entries;
}

export function notCheckedOut(names: readonly string[], need: string): ReleaseError {
  const problem = `${need}, but this sparse checkout lacks ${listOfFiles(names)}.`;
  return new ReleaseError(
    "wrong-checkout",
    problem,
    'Add that to "sparse-checkout" in actions/checkout, or leave that input out.',
  );
}

/** The files of the checkout, as a full one would have them. */
export async function checkoutFiles(
  git: Git,
  { root, config }: Omit<Checkout, "files">,
  remote: Remote | null,
): Promise<ProjectFiles> {
  if (!/^(?:true|yes|on|1)$/i.test(config.get("core.sparsecheckout") ?? "")) return diskFiles;
  const offDisk = await readEntries(git, root);
  const contents = new Map<string, Buffer>();

  const expect = async (files: readonly string[]): Promise<void> => {
    const objects = unique(files.flatMap((file) => offDisk.get(file)?.object ?? [])).filter(
      (each) => !contents.has(each),
    );
    if (objects.length === 0) return;
    await remote?.fetchContents(objects);
    for (const [object, content] of await readObjects(git, objects)) contents.set(object, content);
  };
  const read = async (file: string): Promise<Uint8Array | undefined> => {
    const entry = offDisk.get(file);
    if (!entry || fs.existsSync(file)) return diskFiles.read(file);
    await expect([file]);
    const content = contents.get(entry.object);
    if (!content || entry.isLink) throw notCheckedOut([relativeName(root, file)], "A file is needed");
    return content;
  };
  // A module finds what it imports from its own place, so it stands there while it is loaded.
  const run = async (file: string): Promise<unknown> => {
    const content = fs.existsSync(file) ? undefined : await read(file);
    if (!content) return diskFiles.run(file);
    const firstNew = fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    try {
      return await diskFiles.run(file);
    } finally {
      fs.rmSync(firstNew ?? file, { recursive: true });
    }
  };
  return { offDisk, expect, read, run };
}
