import path from "node:path";
import type { Project } from "../config/modules.js";
import { MANIFEST_FORMATS, MODULE_FILES } from "../ecosystems/list.js";
import type { Tag } from "../git/types.js";
import { releasePleaseFolders } from "../migrate/other-tools/release-please.js";
import { releaseTags } from "../plan/release-tags.js";
import { byPrefix, formOf, isPlainPrefix, V_FORM } from "../plan/tag-forms.js";
import { isStable, type VersionTag } from "../plan/versions.js";
import { listOf } from "../support/text.js";
import {
  findTaggedMembers,
  packagesSettings,
  sharingPlainTags,
  type TaggedMember,
} from "../workspace/infer-packages.js";
import { foldersHolding } from "../workspace/members.js";
import { byConfig, likely, type Case, type Doubt } from "./doubt.js";

/** The highest release in a form that names no package. */
function highestPlain(tags: readonly Tag[]): VersionTag | undefined {
  const [tagFormat, ...otherTagFormats] = [...byPrefix(tags).keys()].filter(isPlainPrefix).map(formOf);
  return tagFormat ? releaseTags(tags, { tagFormat, otherTagFormats }).find(isStable) : undefined;
}

/** A workspace that is planned as one package, although its members have tags of their own. */
export async function doubtAboutWorkspace(project: Project, { history, own, baseline }: Case): Promise<Doubt[]> {
  const { previous, isSincePrevious } = baseline;
  const tags = own.isOtherTag ? history.tags.filter(({ name }) => !own.isOtherTag?.(name)) : history.tags;
  const topFiles = await Promise.all(MODULE_FILES.map((name) => project.files.read(path.join(project.folder, name))));
  if (topFiles.some(Boolean)) return [];
  const named = await releasePleaseFolders(project);
  const loose = await foldersHolding(project.files, project.folder, [
    ...MANIFEST_FORMATS.map(({ fileName }) => fileName),
    ...MODULE_FILES,
  ]);
  const members = await findTaggedMembers(project, tags, [...named, ...loose]);
  const top = members.find(({ folder }) => folder === ".");
  const others = members.filter((member) => member !== top);
  const isOthers = (tag: Tag): boolean => others.some((member) => member.tags.some(({ name }) => name === tag.name));
  // A published package at the top has the series, and its helpers' tags are those of other things.
  if (previous && top?.version && !top.isPrivate && !isOthers(previous)) return [];

  const plain = highestPlain(tags);
  const isOneMembers = previous !== undefined && sharingPlainTags(others, plain).length === 1;
  const isCurrent = (tag: VersionTag, { version }: TaggedMember): boolean =>
    !previous || tag.name === previous.name || isSincePrevious(tag.sha) || (isOneMembers && tag.version === version);
  const tagged = others.filter((member) => member.tags.some((tag) => isCurrent(tag, member)));
  const examples = tagged.flatMap((member) => member.tags.find((tag) => isCurrent(tag, member))?.name ?? []);
  // One tagged folder that no workspace lists is a tool beside the project.
  const isDeclared = ({ isListed, folder }: TaggedMember): boolean =>
    isListed || named.includes(path.join(project.folder, folder));
  if (tagged.length < 2 && !tagged.some(isDeclared)) return [];
  return [
    {
      evidence: `This workspace has tags for each package, such as ${listOf(examples.slice(0, 3))}, but it would be released as one.`,
      remedies: [
        likely("To release each package from its own tags", packagesSettings(members, plain)),
        byConfig("To release it as one", { tagFormat: plain?.format ?? V_FORM }),
      ],
      unlessOurs: previous && [previous],
    },
  ];
}
