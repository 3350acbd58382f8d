/** A failure that users can act on: the message says what happened, then what to do. */
export class ReleaseError extends Error {
  constructor(problem: string, fix: string, options?: ErrorOptions) {
    super(`${problem}\n${fix}`, options);
  }
}

/** A wrong flag, input or config value. The CLI exits with 2 for these. */
export class UsageError extends ReleaseError {}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}

/** The text to show for a failure, with stack traces only when debugging. */
export function describeFailure(error: unknown, debug: boolean, howToDebug: string): string {
  if (debug && error instanceof Error) {
    const cause = error.cause instanceof Error ? `\nCaused by: ${error.cause.stack ?? error.cause.message}` : "";
    return `${error.stack ?? error.message}${cause}`;
  }
  if (error instanceof ReleaseError) return error.message;
  return `Unexpected failure: ${messageOf(error)}\nIf it persists, ${howToDebug} and report the stack trace.`;
}

/** What happened, without the advice that follows it. */
export function problemOf(error: unknown): string {
  return messageOf(error).split("\n")[0] ?? "";
}
