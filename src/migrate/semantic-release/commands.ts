const VALUES: Record<string, string> = {
  "nextRelease.version": "${RELEASE_VERSION}",
  "nextRelease.gitTag": "${RELEASE_TAG}",
  "nextRelease.name": "${RELEASE_TAG}",
  "nextRelease.channel": "${RELEASE_CHANNEL}",
  "nextRelease.notes": '$(cat "$RELEASE_NOTES_FILE")',
  "lastRelease.version": "${RELEASE_PREVIOUS_VERSION}",
};

/**
 * A command of the exec plugin, with shell variables where it had values spliced in, each quoted as its place needs.
 * Undefined if it computes anything else.
 */
export function toHook(command: string): string | undefined {
  const parts = command.split(/\$\{([^}]*)\}|<%=([^%]*)%>/);
  let quote = "";
  let hook = "";
  for (let at = 0; at < parts.length; at += 3) {
    const literal = parts[at] ?? "";
    for (const [mark] of literal.matchAll(/\\[^']|["']/g))
      if (mark.length === 1 && (quote === "" || quote === mark)) quote = quote ? "" : mark;
    hook += literal;
    const name = (parts[at + 1] ?? parts[at + 2])?.trim();
    if (name === undefined) continue;
    const value = VALUES[name] ?? /^(?:process\.)?env\.(\w+)$/.exec(name)?.[1]?.replace(/.+/, "$${$&}");
    if (value === undefined) return undefined;
    hook += quote === '"' ? value : `${quote}"${value}"${quote}`;
  }
  return hook.includes("<%") ? undefined : hook;
}
