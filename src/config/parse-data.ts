import { ConfigError, messageOf } from "../support/errors.js";
import { decodeText } from "../support/read-file.js";

export const MAX_CONFIG_BYTES = 1024 * 1024;

function syntaxError(source: string, format: string, detail: string, cause?: unknown): ConfigError {
  return new ConfigError(`Cannot read ${source} as ${format}: ${detail}`, "Correct the syntax there.", { cause });
}

export function decodeConfig(bytes: Uint8Array, source: string): string {
  if (bytes.length > MAX_CONFIG_BYTES) {
    const fix = "Check that it is the right file.";
    throw new ConfigError(`${source} is larger than 1 MiB, the limit for a config.`, fix);
  }
  try {
    return decodeText(bytes);
  } catch (cause) {
    throw new ConfigError(`${source} is neither UTF-8 nor UTF-16 text.`, "Save it as UTF-8.", { cause });
  }
}

export async function parseYaml(text: string, source: string): Promise<unknown> {
  const { parse } = await import("yaml");
  try {
    return parse(text.replace(/\r\n?/g, "\n"), { logLevel: "error", merge: true }) as unknown;
  } catch (cause) {
    const quoting = /: +\{\{/.test(text) ? "\nA value that starts with {{ needs quotes." : "";
    throw syntaxError(source, "YAML", `${messageOf(cause).trimEnd()}${quoting}`, cause);
  }
}

/** JSON, with the comments and trailing commas that editors allow. */
export async function parseJson(text: string, source: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: Parameters<typeof parse>[1] = [];
  const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) as unknown;
  const [first] = errors;
  if (!first) return value;
  const lines = text.slice(0, first.offset).split("\n");
  const fault = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw syntaxError(source, "JSON", `${fault} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`);
}
