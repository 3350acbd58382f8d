import * as v from "valibot";
import { unique } from "../support/collections.js";
import { UsageError, type ErrorCode } from "../support/errors.js";
import { didYouMean, listOf, shorten } from "../support/text.js";

type SchemaIssue = v.BaseIssue<unknown>;
type Key = string | number;

/** The parts of a schema that an explanation looks into. */
interface Shape {
  type: string;
  wrapped?: Shape;
  item?: Shape;
  entries?: Record<string, Shape>;
  options?: unknown[];
  literal?: boolean;
}

const KINDS: Record<string, string> = {
  boolean: "true or false",
  string: "text",
  number: "a number",
  array: "a list",
  strict_object: "a map of settings",
  loose_object: "a map",
  record: "a map",
  function: "a function",
  instance: "a regular expression",
};

function alternatives(shape: Shape): Shape[] {
  if (shape.wrapped) return alternatives(shape.wrapped);
  return shape.type === "union" ? (shape.options as Shape[]).flatMap(alternatives) : [shape];
}

function shapesAt(root: Shape, path: readonly Key[]): Shape[] {
  let shapes = alternatives(root);
  for (const key of path) {
    const inner = ({ item, entries = {} }: Shape): Shape | undefined =>
      typeof key === "number" ? item : new Map(Object.entries(entries)).get(key);
    shapes = shapes.flatMap((shape) => inner(shape) ?? []).flatMap(alternatives);
  }
  return shapes;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "a map";
  return shorten(typeof value === "string" ? JSON.stringify(value) : String(value), 80);
}

function pathOf(issue: SchemaIssue): Key[] {
  return (issue.path ?? []).map(({ key }) => key as Key);
}

function placeOf(path: readonly Key[]): string {
  const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return place ? `${shorten(place.replace(/^\./, ""), 200)}: ` : "";
}

function mismatch(shapes: readonly Shape[], path: readonly Key[], found: unknown, wanted?: string): string {
  const words = shapes.flatMap(({ type, options = [] }) => (type === "picklist" ? options.map(String) : []));
  const kinds = shapes.flatMap(({ type, literal }) => (type === "literal" ? String(literal) : (KINDS[type] ?? [])));
  const expected = wanted ?? listOf(unique([...words, ...kinds]), "or");
  if (found === undefined) return `${placeOf(path)}missing. Expected ${expected}.`;
  const choices = shapes.some(({ type }) => type === "boolean") ? [...words, "true", "false"] : words;
  if (path.includes("webhooks")) return `${placeOf(path)}expected ${expected}.`;
  const hint = typeof found === "string" ? didYouMean(found, choices) : "";
  return `${placeOf(path)}expected ${expected}, but found ${show(found)}. ${hint}`.trimEnd();
}

/** Of a union's complaints, those matter that got past the value's kind. */
function deeperIssues({ issues, input }: SchemaIssue): SchemaIssue[] {
  const gotPast = (inner: SchemaIssue): boolean =>
    inner.path !== undefined || inner.kind === "validation" || deeperIssues(inner).length > 0;
  return (issues ?? []).filter((inner) => (Array.isArray(input) ? inner.path?.[0]?.type === "array" : gotPast(inner)));
}

function explain(root: Shape, issue: SchemaIssue, path: readonly Key[]): string[] {
  const deeper = deeperIssues(issue);
  if (deeper.length > 0) return deeper.flatMap((inner) => explain(root, inner, [...path, ...pathOf(inner)]));

  const prefix = placeOf(path);
  if (issue.expected === "never") {
    const known = shapesAt(root, path.slice(0, -1)).flatMap(({ entries = {} }) => Object.keys(entries));
    const keys = unique(known).filter((key) => key !== "$schema");
    const expected = keys.length > 0 ? `Expected ${listOf(keys, "or")}.` : "Expected none here.";
    return [`${prefix}unknown key. ${didYouMean(String(issue.input), keys)}${expected}`];
  }
  return [mismatch(shapesAt(root, path), path, issue.input, issue.message || undefined)];
}

/** The schema library takes a list for a map with numbers as keys. */
function misplacedLists(root: Shape, value: unknown, path: readonly Key[]): string[] {
  const shapes = shapesAt(root, path);
  if (typeof value !== "object" || value === null || !shapes.some(({ entries, item }) => entries ?? item)) return [];
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, inner]) => misplacedLists(root, inner, [...path, key]));
  if (!shapes.some(({ item }) => item)) return [mismatch(shapes, path, value)];
  return value.flatMap((inner, index) => misplacedLists(root, inner, [...path, index]));
}

/** Checks a value, and names every fault with its path, what was expected and the nearest right spelling. */
export function check<Output>(
  schema: v.GenericSchema<unknown, Output>,
  value: unknown,
  source: string,
  code: ErrorCode = "bad-config",
): Output {
  // Without the library's own messages, any that an issue has is one of the schema's.
  const result = v.safeParse(schema, value, { abortPipeEarly: true, message: "" });
  const lists = misplacedLists(schema, value, []);
  if (result.success && lists.length === 0) return result.output;
  const faults =
    lists.length > 0 ? lists : unique(result.issues?.flatMap((issue) => explain(schema, issue, pathOf(issue))) ?? []);
  throw new UsageError(code, `Please correct ${source}:`, faults.map((fault) => `  ${fault}`).join("\n"));
}
