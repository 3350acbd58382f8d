import type { Host } from "../../hosts/api.js";
import type { Writer } from "../../release/writer.js";
import { unique } from "../../support/collections.js";
import { ReleaseError, UsageError } from "../../support/errors.js";
import { listOf } from "../../support/words.js";
import { tokenVariables } from "./credentials.js";
import type { Session } from "./session.js";

export function writerOf(session: Session): Writer {
  const { remote, options } = session;
  if (remote) return { ...session, remote, signing: options.signing };
  if (options.offline) throw new UsageError("Nothing can be pushed with --offline.", "Leave it out, or add --dry-run.");
  throw new ReleaseError("This clone has no remote to push to.", 'Add one with "git remote add origin URL".');
}

export function requireHost({ host, options }: Session): Host {
  if (host) return host;
  if (!options.token) {
    throw new UsageError(
      "A Release needs a token.",
      `Set ${tokenVariables(options.env)[0]} to one that may write to the repository.`,
    );
  }
  throw new UsageError(
    "The remote is not a repository on GitHub.",
    'For Enterprise Server, set GITHUB_SERVER_URL. Elsewhere, "release-action tag" tags without a Release.',
  );
}

export function unsupportedRemark({ unsupported }: Session): string | undefined {
  return unsupported.length > 0
    ? `The semantic-release config asks for what this action does not do: ${listOf(unique(unsupported))}.`
    : undefined;
}

/** A release that silently left out a step could not be taken back. */
export function assertSupported(session: Session): void {
  const problem = unsupportedRemark(session);
  const fix =
    'Remove that from the config, or save the output of "release-action config" as .github/release-action.yml, which then counts instead.';
  if (problem) throw new UsageError(problem, fix);
}
