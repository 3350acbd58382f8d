/** Replaces each `{{name}}` that has a value. Values are put in as they are and never read as templates. */
export function fillTemplate(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(/\{\{ *([\w.]+) *\}\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? "") : whole,
  );
}
