// Markers are stored in users' Releases and comments, so their spelling never changes. Each counts only as a whole,
// unindented line, where nobody's quoted words can stand.

/** What a Release's hidden line records. */
export interface ReleaseMark {
  /** A run began the Release and has not put all of its parts in place. */
  unfinished?: boolean;
  withdrawn?: boolean;
  /** It is published, and of the steps after that only these are known to be done. */
  announcing?: string[];
  /** The workflow run that finished it, where that is not the run named in the tag. */
  run?: string;
}

const RELEASE_MARK = /^<!-- release-action:(unfinished|withdrawn|run \w+|announcing(?: \w+)*) -->[ \t]*$/m;

export function readReleaseMark(body: string): ReleaseMark {
  const [word, ...rest] = RELEASE_MARK.exec(body)?.[1]?.split(" ") ?? [];
  return {
    unfinished: word === "unfinished",
    withdrawn: word === "withdrawn",
    announcing: word === "announcing" ? rest : undefined,
    run: word === "run" ? rest[0] : undefined,
  };
}

export function withReleaseMark(body: string, { unfinished, withdrawn, announcing, run }: ReleaseMark): string {
  const text = body.replace(RELEASE_MARK, "").trimEnd();
  const mark = [
    withdrawn && "withdrawn",
    unfinished && "unfinished",
    announcing && ["announcing", ...announcing].join(" "),
    run && `run ${run}`,
  ].find(Boolean);
  return mark ? `${text}\n\n<!-- release-action:${mark} -->` : text;
}

export function withdrawnBody(body: string): string {
  return withReleaseMark(`> [!CAUTION]\n> This release was withdrawn. Do not use it.\n\n${body}`, { withdrawn: true });
}

/** The first line of a preview comment. The key tells apart the steps that comment on one pull request. */
export function previewMarker(key: string): string {
  return `<!-- release-action:preview ${key} -->`;
}

/** The first line of the comment on a released pull request or issue. */
export const RELEASED_MARKER = "<!-- release-action:released -->";
