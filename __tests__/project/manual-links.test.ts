import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { marked } from "marked";
import { PAGES, read } from "../support/manual.js";
import { ROOT } from "../support/runner.js";

const anchorsOf = (page) =>
  marked
    .lexer(read(page))
    .filter(({ type }) => type === "heading")
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

function isBroken(page, address) {
  const [file, anchor] = address.split("#");
  const target = file ? path.join(path.dirname(page), file) : page;
  return !fs.existsSync(path.join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test.each(PAGES)("the links of %s lead somewhere, and the README leads to it", (page) => {
  const addresses = [];
  marked.walkTokens(marked.lexer(read(page)), ({ href }) => void addresses.push(href ?? []));
  expect(addresses.flat().filter((address) => !/^\w+:/.test(address) && isBroken(page, address))).toEqual([]);
  expect(page === "README.md" || read("README.md").includes(`](${page})`)).toBe(true);
});
