// Markers are stored in users' Releases and comments, so their spelling never changes. Each counts only as a whole,
// unindented line, where nobody's quoted words can stand.

/** What a Release's hidden line records. */
export interface ReleaseMark {
  /** A run began the Release and has not put all of its parts in place. */
  unfinished?: boolean;
  withdrawn?: boolean;
  /** The workflow run that finished it, where that is not the run named in the tag. */
  run?: string;
}

const RELEASE_MARK = /^<!-- release-action:(unfinished|withdrawn|run \w+) -->[ \t]*$/m;

export function readReleaseMark(body: string): ReleaseMark {
  const [, mark] = RELEASE_MARK.exec(body) ?? [];
  return { unfinished: mark === "unfinished", withdrawn: mark === "withdrawn", run: /^run (.+)/.exec(mark ?? "")?.[1] };
}

export function withReleaseMark(body: string, { unfinished, withdrawn, run }: ReleaseMark): string {
  const text = body.replace(RELEASE_MARK, "").trimEnd();
  const mark = withdrawn ? "withdrawn" : unfinished ? "unfinished" : run && `run ${run}`;
  return mark ? `${text}\n\n<!-- release-action:${mark} -->` : text;
}

export function withdrawnBody(body: string): string {
  return withReleaseMark(`> [!CAUTION]\n> This release was withdrawn. Do not use it.\n\n${body}`, { withdrawn: true });
}

/** The first line of a preview comment. The key tells apart the steps that comment on one pull request. */
export function previewMarker(key: string): string {
  return `<!-- release-action:preview ${key} -->`;
}
