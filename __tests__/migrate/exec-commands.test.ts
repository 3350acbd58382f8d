import { expect, test } from "@jest/globals";
import { toHook } from "../../src/migrate/semantic-release/commands.js";

test.each([
  ["./ship ${nextRelease.version}", './ship "${RELEASE_VERSION}"'],
  [
    "sed 's/x/${nextRelease.version}/' \"v<%= nextRelease.gitTag %>\"",
    "sed 's/x/'\"${RELEASE_VERSION}\"'/' \"v${RELEASE_TAG}\"",
  ],
  ["login ${process.env.USER}", 'login "${USER}"'],
  ["echo ${nextRelease.version.split('.')[0]}", undefined],
])("the exec command %j becomes %j", (command, hook) => {
  expect(toHook(command)).toBe(hook);
});
