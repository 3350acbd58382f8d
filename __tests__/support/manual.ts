import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./runner.js";

export const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

export const filesIn = (folder, ending) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const PAGES = ["README.md", ...filesIn("docs", ".md")];

/** Each YAML example of the manual, with its page. */
export const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```yaml\n([^]*?)```/g)].map(([, text]) => [page, text]),
);

export const isConfig = (text) => text.startsWith("# .github/release-action.yml\n");
