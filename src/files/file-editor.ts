import fs from "node:fs/promises";
import path from "node:path";
import { messageOf, ReleaseError } from "../support/errors.js";
import { relativeName } from "../support/paths.js";
import { readIfThere } from "../support/read-file.js";
import { openText, type TextFile } from "./text-file.js";

interface Draft {
  /** Undefined for a new file. */
  original: Uint8Array | undefined;
  file: TextFile;
  text: string;
}

/** Edits to the work tree, kept in memory until all are known to be possible. Files go by absolute path. */
export class Drafts {
  private readonly drafts = new Map<string, Draft>();
  private readonly written: string[] = [];

  constructor(private readonly root: string) {}

  /** All that was edited, also where the edit changed nothing because an earlier step had made it. */
  get files(): string[] {
    return [...this.drafts.keys()];
  }

  get changed(): string[] {
    return [...this.drafts].filter(([, { file, text }]) => text !== file.text).map(([name]) => name);
  }

  nameOf(file: string): string {
    return relativeName(this.root, file);
  }

  /** `change` gets the file's text, undefined if it does not exist, and returns the new text or undefined to leave it. */
  async edit(given: string, change: (text: string | undefined) => string | undefined): Promise<void> {
    // Git would commit the link, and not the file that it leads to.
    const name = await fs.realpath(given).catch(() => given);
    const known = this.drafts.get(name);
    const original = known ? known.original : readIfThere(name);
    const file = known?.file ?? openText(original ?? new Uint8Array());
    let text: string | undefined;
    try {
      text = change(known?.text ?? (original && file.text));
    } catch (cause) {
      if (cause instanceof ReleaseError) throw cause;
      throw new ReleaseError(
        `Cannot edit ${this.nameOf(name)}: ${messageOf(cause).trim()}.`,
        "Correct the file. Nothing was written.",
        { cause },
      );
    }
    if (text === undefined) return;
    if (/^\.\.\/|^\.git\//.test(this.nameOf(name)))
      throw new ReleaseError(`${given} is outside the work tree.`, "Name only files of this repository.");
    this.drafts.set(name, { original, file, text });
  }

  async write(): Promise<void> {
    for (const [name, { file, text }] of this.drafts) {
      if (text === file.text) continue;
      await fs.mkdir(path.dirname(name), { recursive: true });
      this.written.push(name);
      await fs.writeFile(name, file.encode(text));
    }
  }

  /** From now on there is nothing to undo. */
  keep(): void {
    this.written.length = 0;
  }

  async undo(): Promise<void> {
    for (const name of this.written.splice(0)) {
      const { original } = this.drafts.get(name) ?? {};
      await (original ? fs.writeFile(name, original) : fs.rm(name, { force: true }));
    }
  }
}
