export function recordingLogger() {
  const said = [];
  return {
    said,
    relay: (text) => said.push(text),
    redact: (text) => text,
    debug: () => undefined,
    info: (text) => said.push(text),
    warn: (text) => said.push(`warning: ${text}`),
  };
}
