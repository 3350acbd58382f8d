import { expect, test } from "@jest/globals";
import { addChangelogEntry } from "../../src/notes/changelog.js";
import { projectWith } from "../support/local.js";
import { runCli } from "../support/runner.js";

const ENTRY = "## 1.3.0 (2026-01-01)\n\n- New\n";

// « » mark what is added.
test.each([
  `«# Changelog\n\n${ENTRY}»`,
  `# Changes\n\nWe follow 2.0.0 of a spec.«\n\n${ENTRY}»`,
  `# Changelog\n\n## [Unreleased]\n\n### Added\n\n- Soon\n\n«${ENTRY}\n»## [1.2.3] - 2020-01-01\n\n[1.2.3]: https://example.com\n`,
  `# Changelog\n\n## Unreleased\n\n«${ENTRY}\n»[Unreleased]: https://example.com\n`,
  `«${ENTRY}\n»# [1.2.0](https://example.com/compare/v1.1.0...v1.3.0) (2020-01-01)\n`,
  `# Log\n«\n${ENTRY}\n»<a name="1.2.3"></a>\n\n### 1.2.3\n`,
  `## Unreleased\n\n### Upgrading from 1.2.0\n\n«${ENTRY}\n»## 1.2.3 - Fix changelog links\n`,
  `Changes\n\n«${ENTRY}\n»**1.2.3** - 2024\n`,
  `History\n=======\n\n«${ENTRY}\n»1.2.3 / 2014-01-01\n==================\n`,
  `# Log\n\n\`\`\`\n## 9.9.9\n\`\`\`\n\n## 1.3.0 (unreleased)\n\n«${ENTRY}\n»## v1.3.0-beta.1\n`,
  `# Log\n\n«${ENTRY}\n»## 11.3.0\n`.replaceAll("\n", "\r\n"),
])("the entry goes into %j, once", (sample) => {
  const expected = sample.replace(/[«»]/g, "");
  expect(addChangelogEntry(sample.replace(/«[^]*»/, ""), "1.3.0", ENTRY)).toBe(expected);
  expect(addChangelogEntry(expected, "1.3.0", ENTRY)).toBe(expected);
});

test("the CLI writes a whole changelog from past releases", async () => {
  const { stdout } = await runCli(projectWith({}, "feat: a", "v1.0.0", "fix: b", "v1.0.1", "feat: unreleased"), [
    "changelog",
  ]);
  expect(stdout.replace(/ \([\w-]+\)/g, "")).toBe(
    "# Changelog\n\n## 1.0.1\n\n### Fixes\n\n- b\n\n## 1.0.0\n\n### Features\n\n- a\n",
  );
});
