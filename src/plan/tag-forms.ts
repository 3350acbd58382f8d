import type { Tag } from "../git/types.js";
import { addTo, unique, type NonEmpty } from "../support/collections.js";
import { VERSION_PLACEHOLDER } from "./versions.js";

export const V_FORM = `v${VERSION_PLACEHOLDER}`;

export const PACKAGE_FORM = `{{name}}@${VERSION_PLACEHOLDER}`;

/** What stands before the version: nothing or a "v", the package's name, or a word for a release. */
type FormKind = "plain" | "name" | "word";

export type TagForms = ReadonlyMap<string, FormKind>;

const WORDS = ["release", "releases", "rel", "version", "ver", "r"];

/** `gear` for `@acme/gear`. */
export const withoutScope = (name: string): string => name.replace(/^@[^/]+\//, "");

const comparable = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^@/, "")
    .replace(/[-_./]+/g, "-");

/** The text before the version that a tag ends in, in any scheme. */
function prefixOf(name: string): string | undefined {
  const usual = /^v?(?=\d+\.\d)/.exec(name)?.[0];
  if (usual !== undefined) return usual;
  const date = /(?<![\d.])(?:199\d|20\d\d)(?:-[01]?\d-|[01]\d[0-3]\d(?!\d))/;
  const at = [/\d+[._]\d/, date, /(?<=^v|[^a-z]v)\d+$/i]
    .map((start) => name.search(start))
    .filter((found) => found >= 0);
  return at.length > 0 ? name.slice(0, Math.min(...at)) : undefined;
}

/** The names that a prefix may stand for: `gear-v` for gear, and `dev` for dev. */
export function namesIn(prefix: string): string[] {
  const bare = [prefix, prefix.replace(/v\.?$/i, "")];
  return unique(bare.map((each) => comparable(each.replace(/[-_@/=]+$/, ""))));
}

export function isNamedIn(prefix: string, names: readonly string[]): boolean {
  const meant = namesIn(prefix);
  return names.some((name) => meant.includes(comparable(name)) || meant.includes(comparable(withoutScope(name))));
}

const prefixIndexes = new WeakMap<readonly Tag[], Map<string, NonEmpty<Tag>>>();

/** The tags that end in a version, by what stands before it. */
export function byPrefix(tags: readonly Tag[]): ReadonlyMap<string, NonEmpty<Tag>> {
  const known = prefixIndexes.get(tags);
  if (known) return known;
  const groups = new Map<string, NonEmpty<Tag>>();
  for (const tag of tags) {
    const prefix = prefixOf(tag.name);
    if (prefix !== undefined) addTo(groups, prefix, tag);
  }
  prefixIndexes.set(tags, groups);
  return groups;
}

export const isPlainPrefix = (prefix: string): boolean => /^(?:v\.?)?$/i.test(prefix);

export const hasPlainTags = (tags: readonly Tag[]): boolean => [...byPrefix(tags).keys()].some(isPlainPrefix);

export const hasNamedTags = (tags: readonly Tag[]): boolean => ![...byPrefix(tags).keys()].every(isPlainPrefix);

export const formOf = (prefix: string): string => `${prefix}${VERSION_PLACEHOLDER}`;

/** The forms among the tags that can be told to be those of a package with one of these names. */
export function ownForms(tags: readonly Tag[], names: readonly string[]): TagForms {
  const forms = new Map<string, FormKind>([[V_FORM, "plain"]]);
  for (const prefix of byPrefix(tags).keys()) {
    if (isPlainPrefix(prefix)) forms.set(formOf(prefix), "plain");
    else if (isNamedIn(prefix, names)) forms.set(formOf(prefix), "name");
    else if (isNamedIn(prefix, WORDS)) forms.set(formOf(prefix), "word");
  }
  return forms;
}

/** What a package's tags may call it, spelt as `namesIn` does. `folder` is from the top of the repository. */
export function namesOfPackage(name: string, folder: string): string[] {
  const places = folder === "." ? [] : [folder, folder.slice(folder.lastIndexOf("/") + 1)];
  return unique([name, withoutScope(name), ...places].map(comparable));
}

/** The form with the package's name or folder as a placeholder, so that it can serve for other packages too. */
export function templateFor(prefix: string, name: string, folder: string): string {
  const values = Object.entries({
    ...(prefix.startsWith(`${folder}/`) && { path: folder }),
    name,
    unscopedName: withoutScope(name),
    path: folder,
  });
  const [key, value] =
    values.find(([, text]) => prefix.startsWith(text) && /^[-_@/=]*v?$/.test(prefix.slice(text.length))) ?? [];
  return formOf(key && value ? `{{${key}}}${prefix.slice(value.length)}` : prefix);
}
