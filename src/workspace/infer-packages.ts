import path from "node:path";
import { displayName, type Project } from "../config/modules.js";
import type { Tag } from "../git/types.js";
import { releaseTags } from "../plan/release-tags.js";
import {
  byPrefix,
  formOf,
  namesIn,
  namesOfPackage,
  PACKAGE_FORM,
  templateFor,
  withoutScope,
} from "../plan/tag-forms.js";
import { cleanVersion, VERSION_PLACEHOLDER, type VersionTag } from "../plan/versions.js";
import { addTo, unique, type NonEmpty } from "../support/collections.js";
import { relativeName } from "../support/paths.js";
import { findWorkspaceMembers, readableManifests } from "./members.js";

/** A package of the workspace, with the highest of the tags that carry its name. */
export interface TaggedMember {
  name: string;
  /** From the working directory. */
  folder: string;
  version: string | undefined;
  isPrivate: boolean;
  /** Whether `packages: auto` finds it. */
  isListed: boolean;
  tags: VersionTag[];
  /** The form of the highest, with placeholders. */
  template: string | undefined;
}

/** The members of the workspace, and the packages in `moreFolders`. A tag that two could have goes to the one with the very name. */
export async function findTaggedMembers(
  project: Project,
  tags: readonly Tag[],
  moreFolders: readonly string[],
): Promise<TaggedMember[]> {
  const listed = await findWorkspaceMembers(project, await readableManifests(project, project.folder));
  const folders = unique([...listed, ...moreFolders]);
  if (folders.length === 0) return [];
  const found: (Omit<TaggedMember, "tags" | "template"> & { place: string })[] = [];
  for (const folder of unique([...folders, project.folder])) {
    const manifest = (await readableManifests(project, folder)).find(({ name }) => name);
    const isListed = listed.includes(folder);
    if (!manifest && !moreFolders.includes(folder)) continue;
    const names = {
      name: manifest?.name ?? path.basename(folder),
      folder: relativeName(project.folder, folder) || ".",
    };
    const place = displayName(project, folder) || ".";
    found.push({ ...names, place, isListed, version: manifest?.version, isPrivate: manifest?.isPrivate === true });
  }
  const byName = new Map<string, NonEmpty<(typeof found)[number]>>();
  for (const each of found) for (const name of namesOfPackage(each.name, each.place)) addTo(byName, name, each);
  const forms = new Map<unknown, NonEmpty<string>>();
  for (const prefix of byPrefix(tags).keys()) {
    const named = namesIn(prefix).flatMap((name) => byName.get(name) ?? []);
    const owner =
      named.find(({ name }) => prefix.startsWith(name)) ?? named.find(({ isPrivate }) => !isPrivate) ?? named[0];
    if (owner) addTo(forms, owner, formOf(prefix));
  }
  return found.map((each) => {
    const [tagFormat, ...otherTagFormats] = forms.get(each) ?? [];
    const own = tagFormat ? releaseTags(tags, { tagFormat, otherTagFormats }) : [];
    const newest = own.find(({ version }) => version === each.version) ?? own[0];
    const prefix = newest?.format.replace(VERSION_PLACEHOLDER, "");
    return { ...each, tags: own, template: prefix && templateFor(prefix, each.name, each.place) };
  });
}

/** Those that have been released under plain tags such as v1.2.3, of which `plain` is the highest. */
export function sharingPlainTags(members: readonly TaggedMember[], plain: VersionTag | undefined): TaggedMember[] {
  const free = members.filter(
    ({ tags: [own], isPrivate }) => plain && !isPrivate && (!own || own.semver.compare(plain.semver) < 0),
  );
  const current = free.filter(({ version }) => version && cleanVersion(version) === plain?.version);
  return current.length > 0 ? current : free.filter(({ folder, tags }) => folder === "." && tags.length === 0);
}

/** The least config under which each member goes on from its tags. One that has never been released stays out. */
export function packagesSettings(
  members: readonly TaggedMember[],
  plain: VersionTag | undefined,
): Record<string, unknown> {
  const sharing = sharingPlainTags(members, plain);
  const templateOf = (member: TaggedMember): string | undefined =>
    sharing.includes(member) ? plain?.format : member.template;
  const fits = (template: string, member: TaggedMember): boolean =>
    templateOf(member) === template ||
    (withoutScope(member.name) === member.name && templateOf(member) === template.replace("unscopedName", "name"));
  const templates = unique(members.flatMap(({ template }) => (template?.startsWith("{{") ? template : [])));
  const uses = (template: string): number => members.filter((member) => fits(template, member)).length;
  const [usual = PACKAGE_FORM] = templates.toSorted((left, right) => uses(right) - uses(left));

  const released = members.filter(templateOf);
  const isFound = ({ isListed, isPrivate }: TaggedMember): boolean => isListed && !isPrivate;
  const unreleased = members.filter((member) => isFound(member) && !released.includes(member));
  const usesAuto = released.filter(isFound).length > unreleased.length;
  const entries = released.flatMap((member): unknown[] => {
    if (!fits(usual, member)) return [{ path: member.folder, tagFormat: templateOf(member) }];
    return usesAuto && isFound(member) ? [] : [member.folder];
  });
  const packages = usesAuto ? ["auto", ...unreleased.map(({ folder }) => `!${folder}`), ...entries] : entries;
  return {
    packages: packages.length === 1 && usesAuto ? "auto" : packages,
    ...(usual !== PACKAGE_FORM && { tagFormat: usual }),
    ...(sharing.length > 1 && { groups: [sharing.map(({ name }) => name)] }),
  };
}
