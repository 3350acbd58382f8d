import { expect, test } from "@jest/globals";
import { stateOf, withState } from "../../../src/release/state/version-state.js";

const release = (mark, draft = false) => ({ draft, body: mark ? `Notes\n\n<!-- release-action:${mark} -->` : "Notes" });
const ours = (found) => ({ isTagged: true, record: { run: "1" }, release: found });
const theirs = (found) => ({ isTagged: true, record: undefined, release: found });

test.each([
  ["untagged", { isTagged: false }],
  ["tagged", ours(undefined)],
  ["tagged", theirs(undefined)],
  ["unshipped", ours(release("unfinished", true))],
  ["draft", ours(release(undefined, true))],
  ["incomplete", ours(release("unfinished"))],
  ["handmade", theirs(release())],
  ["announcing", ours(release("announcing success"))],
  ["released", ours(release())],
  ["released", theirs(release("run 2"))],
  ["withdrawn", ours(release("withdrawn"))],
  ["withdrawn", theirs(release("withdrawn", true))],
])("a version is %s with %j", (state, stored) => {
  expect(stateOf(stored)).toBe(state);
});

test("a mark that is quoted in the notes says nothing", () => {
  const body = "- a <!-- release-action:withdrawn -->\n  <!-- release-action:unfinished -->";
  expect(stateOf(ours({ draft: false, body }))).toBe("released");
});

test("each state's mark replaces the one before, and the last leaves the notes as they were", () => {
  let body = "Notes";
  for (const state of ["incomplete", "announcing", "withdrawn", "released"]) {
    body = withState(body, state);
    expect(stateOf(ours({ draft: false, body }))).toBe(state);
  }
  expect(body).toBe("Notes");
});

test("a step's name that the mark cannot hold is refused", () => {
  expect(() => withState("Notes", "announcing", { steps: ["docs-ping"] })).toThrow("could not be read again");
});
