import path from "node:path";
import { notFound, type Project } from "../config/modules.js";
import { decodeConfig } from "../config/parse-data.js";
import { ConfigError, messageOf } from "../support/errors.js";

/** Values arrive as safe Markdown, so Handlebars' escaping for HTML is off. */
export async function compileTemplate({ files, folder }: Project, name: string): Promise<(values: object) => string> {
  const bytes = await files.read(path.resolve(folder, name));
  if (!bytes) throw notFound("notes.template", name);
  const { default: Handlebars } = await import("handlebars/dist/cjs/handlebars.js");
  const template = Handlebars.compile(decodeConfig(bytes, name).replace(/\r\n?/g, "\n"), { noEscape: true });
  const render = (values: object): string => {
    try {
      return template(values);
    } catch (cause) {
      throw new ConfigError(`The notes template ${name} failed: ${messageOf(cause)}`, "Correct the template.", {
        cause,
      });
    }
  };
  // Handlebars compiles on first use, and a fault should show on a run that releases nothing too.
  render({});
  return render;
}
