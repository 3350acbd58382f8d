import { unique } from "../support/collections.js";
import { UsageError } from "../support/errors.js";
import { listOf } from "../support/text.js";

export function unsupportedRemark(unsupported: readonly string[]): string | undefined {
  return unsupported.length > 0
    ? `The semantic-release config asks for what this action does not do: ${listOf(unique(unsupported))}.`
    : undefined;
}

/** A release that silently left out a step could not be taken back. */
export function assertSupported(unsupported: readonly string[]): void {
  const problem = unsupportedRemark(unsupported);
  const fix =
    'Remove that from the config, or save the output of "release-action config" as .github/release-action.yml, which then counts instead.';
  if (problem) throw new UsageError("unsupported-config", problem, fix);
}
