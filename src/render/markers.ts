// Markers are stored in users' Releases and comments, so their spelling never changes. Each counts only as a line of its own at a
// fixed end of the text, where nobody's quoted words can stand.

/** What a Release's hidden last line records. */
export interface ReleaseMark {
  /** A run began the Release and has not put all of its parts in place. */
  unfinished?: boolean;
  /** The workflow run that finished it, where that is not the run named in the tag. */
  run?: string;
}

const RELEASE_MARK = /(?:^|\r?\n)<!-- release-action:(?:(unfinished)|run (\w+)) -->\s*$/;

export function readReleaseMark(body: string): ReleaseMark {
  const [, unfinished, run] = RELEASE_MARK.exec(body) ?? [];
  return { unfinished: unfinished !== undefined, run };
}

export function withReleaseMark(body: string, { unfinished, run }: ReleaseMark): string {
  const text = body.replace(RELEASE_MARK, "").trimEnd();
  const mark = unfinished ? "unfinished" : run && `run ${run}`;
  return mark ? `${text}\n\n<!-- release-action:${mark} -->` : text;
}

/** The first line of a preview comment. The key tells apart the steps that comment on one pull request. */
export function previewMarker(key: string): string {
  return `<!-- release-action:preview ${key} -->`;
}
