import type { Edit } from "./document.js";

/** A file's text, and the way back to bytes in the same encoding and with the same byte-order mark. */
export interface TextFile {
  text: string;
  encode: (text: string) => Buffer;
}

export function openText(content: Uint8Array): TextFile {
  const bytes = Buffer.from(content);
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (bytes.length % 2 === 0 && (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff))) {
    const order = (buffer: Buffer): Buffer => (bytes[0] === 0xfe ? Buffer.from(buffer).swap16() : buffer);
    const encode = (text: string): Buffer => order(Buffer.from(`\uFEFF${text}`, "utf16le"));
    return { text: order(bytes).toString("utf16le", 2), encode };
  }
  const mark = startsWith(0xef, 0xbb, 0xbf) ? "\uFEFF" : "";
  const text = bytes.toString().slice(mark.length);
  if (Buffer.from(mark + text).equals(bytes)) return { text, encode: (edited) => Buffer.from(mark + edited) };
  // Read as Latin-1, the bytes of any legacy code page come back as they were. New text that does not fit becomes entities.
  const fit = (edited: string): string =>
    edited.replace(/[^\0-\xff]/gu, (character) => `&#${character.codePointAt(0) ?? 0};`);
  return { text: bytes.toString("latin1"), encode: (edited) => Buffer.from(fit(edited), "latin1") };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** Each line with its own line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
