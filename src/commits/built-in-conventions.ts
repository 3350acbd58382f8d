import angular from "conventional-changelog-angular";
import atom from "conventional-changelog-atom";
import codemirror from "conventional-changelog-codemirror";
import ember from "conventional-changelog-ember";
import eslint from "conventional-changelog-eslint";
import express from "conventional-changelog-express";
import jquery from "conventional-changelog-jquery";
import jshint from "conventional-changelog-jshint";
import type { ParserOptions } from "conventional-commits-parser";
import { gitmojis } from "gitmojis";
import { fieldRule, type Convention } from "./grammar.js";

export type ConventionRecipe = Partial<Omit<Convention, "parser">> & { options: ParserOptions };

const PRESETS: Record<string, () => object> = { angular, atom, codemirror, ember, eslint, express, jquery, jshint };

/** Keyboards differ in whether they add the selector that asks for an emoji's coloured form. */
const bare = (text: string): string => text.replaceAll("\uFE0F", "");

function gitmoji(): ConventionRecipe {
  return {
    options: {
      headerPattern: /^(:\w+:) *(?:\(([^()]*)\):? +)?(\S.*)$/,
      headerCorrespondence: ["emoji", "scope", "subject"],
    },
    rules: gitmojis.flatMap(({ code, semver }) => (semver ? fieldRule("emoji", code, semver) : [])),
    normalize(header) {
      const found = gitmojis.find(({ emoji }) => bare(header).startsWith(bare(emoji)));
      return found ? `${found.code}${bare(header).slice(bare(found.emoji).length)}` : header;
    },
  };
}

/** The patterns are those of the published presets. */
export function builtIn(name: string): ConventionRecipe {
  const preset = PRESETS[name];
  return preset
    ? { options: (preset() as { parser: ParserOptions }).parser, needsKnownType: name === "angular" }
    : gitmoji();
}
