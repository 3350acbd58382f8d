import type { Writer } from "../apply/writer.js";
import type { Host } from "../host/host.js";
import { ReleaseError, UsageError } from "../support/errors.js";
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
    throw new UsageError("A GitHub Release needs a token.", 'Set GITHUB_TOKEN to one with "contents: write".');
  }
  throw new UsageError(
    "The remote is not a repository on GitHub.",
    'For Enterprise Server, set GITHUB_SERVER_URL. Elsewhere, "release-action tag" tags without a Release.',
  );
}
