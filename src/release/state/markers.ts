// Later runs know their own comments and deprecations by these words, so they never change.

/** The first line of a preview comment. The key tells apart the steps that comment on one pull request. */
export function previewMarker(key: string): string {
  return `<!-- release-action:preview ${key} -->`;
}

/** The first line of the comment on a released pull request or issue. */
export const RELEASED_MARKER = "<!-- release-action:released -->";

export const UNSUPPORTED_NOTICE = "This version is no longer supported. Please update to a newer one.";
export const WITHDRAWN_NOTICE = "This version was withdrawn. Do not use it.";
