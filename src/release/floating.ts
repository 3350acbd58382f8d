import { ownPackage, type Session } from "../commands/context/session.js";
import type { Refs } from "../git/refs.js";
import { floatingTagsOf, isBehind, type FloatingTag } from "../plan/floating.js";
import type { Decision } from "../plan/types.js";

export type PackageVersion = Pick<Decision, "package" | "version" | "tag">;

/** The floating tags that should point to this release and do not yet. */
export function floatingBehind(session: Session, subject: PackageVersion, { tags }: Refs): FloatingTag[] {
  const floating = floatingTagsOf(
    subject.version,
    ownPackage(session, subject).config.floatingTags,
    subject.package.tagFormat,
    tags,
  );
  return floating.filter((each) => isBehind(each, subject.tag));
}
