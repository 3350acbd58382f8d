import { isMap } from "../support/collections.js";
import { ConfigError, messageOf } from "../support/errors.js";
import { decodeText } from "../support/read-file.js";

export const MAX_CONFIG_BYTES = 1024 * 1024;

const MAX_NESTING = 50;
const MAX_VALUES = 1_000_000;

/** Refuses what no check could walk to its end. */
export function finite(value: unknown, source: string): unknown {
  let values = 0;
  const walk = (inner: unknown, above: readonly unknown[], keys: readonly string[]): void => {
    values += 1;
    if (!Array.isArray(inner) && !isMap(inner)) return;
    if (above.includes(inner))
      throw new ConfigError(
        `${source} refers to itself at ${keys.join(".")}.`,
        "Write the value out, in place of that reference.",
      );
    if (above.length > MAX_NESTING || values > MAX_VALUES) throw tooDeep(source);
    for (const [key, each] of Object.entries(inner)) walk(each, [...above, inner], [...keys, key]);
  };
  walk(value, [], []);
  return value;
}

function tooDeep(source: string): ConfigError {
  return new ConfigError(
    `${source} is nested more than ${MAX_NESTING} levels deep, or repeats itself without end.`,
    "Check that it is the right file.",
  );
}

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
    return finite(parse(text.replace(/\r\n?/g, "\n"), { logLevel: "error", merge: true }), source);
  } catch (cause) {
    if (cause instanceof ConfigError) throw cause;
    if (/call stack/.test(messageOf(cause))) throw tooDeep(source);
    const quoting = /: +\{\{/.test(text) ? "\nA value that starts with {{ needs quotes." : "";
    throw syntaxError(source, "YAML", `${messageOf(cause).trimEnd()}${quoting}`, cause);
  }
}

/** JSON, with the comments and trailing commas that editors allow. */
export async function parseJson(text: string, source: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: Parameters<typeof parse>[1] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    // It reports faults in its list, and throws only when it runs out of stack.
    throw tooDeep(source);
  }
  const [first] = errors;
  if (!first) return finite(value, source);
  const lines = text.slice(0, first.offset).split("\n");
  const fault = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw syntaxError(source, "JSON", `${fault} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`);
}
