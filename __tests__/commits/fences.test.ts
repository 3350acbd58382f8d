import { expect, test } from "@jest/globals";
import { since } from "../support/history.js";

const FOOTER = "BREAKING CHANGE: it needs a port";

test.each([
  [`    open(host);\n    ~~~~~~~~~~\n\n${FOOTER}\n\n    ~~~~~~~~~~`, "major"],
  [`\t~~~~\n\n${FOOTER}`, "major"],
  [`\`\`\`js\nopen(host);\n\n${FOOTER}`, "major"],
  [`\`\`\`\`\ncode\n\`\`\`\n\n${FOOTER}`, "major"],
  [`- a list\n  \`\`\`\n  code\n\n${FOOTER}\n\n\`\`\``, "major"],
  [`<details> is now styled\n\n${FOOTER}`, "major"],
  [`<!-- never closed\n\n${FOOTER}`, "major"],
  [`\`\`\`\n${FOOTER}\n\`\`\``, "patch"],
  [`   ~~~\n${FOOTER}\n~~~~`, "patch"],
  [`\`\`\`\n    \`\`\`\n${FOOTER}\n\`\`\``, "patch"],
])("a fix with the body %j is a %s", (body, bump) => {
  expect(since("v1.2.3", `fix: a\n\n${body}`).plan().bump).toBe(bump);
});
