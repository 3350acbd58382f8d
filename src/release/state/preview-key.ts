import { createHash } from "node:crypto";

/** Names a step by where its config comes from, so that editing the config file keeps the comment. Comments store it. */
export function previewKey(
  folder: string,
  config: { file?: string; inline?: string; layers?: readonly { value: unknown }[] },
): string {
  const { file = "", inline = "", layers = [] } = config;
  const origin = [folder, file, inline.trim(), layers.map(({ value }) => value)];
  return createHash("sha256").update(JSON.stringify(origin)).digest("hex").slice(0, 12);
}
