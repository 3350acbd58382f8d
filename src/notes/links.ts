import type { Author, Issue, Repository } from "../hosts/types.js";
import { shortSha } from "../support/words.js";
import { inline, link } from "./markdown.js";

function inUrl(name: string): string {
  return name
    .split("/")
    .map((part) => encodeURIComponent(part).replaceAll("(", "%28").replaceAll(")", "%29"))
    .join("/");
}

/** Markdown links into a repository, or plain text where its address is unknown. */
export class Links {
  constructor(private readonly repository: Repository | null) {}

  pullRequest(number: number): string {
    return this.repository?.isGitLab
      ? this.to(`!${number}`, `merge_requests/${number}`)
      : this.to(`#${number}`, `pull/${number}`);
  }

  issue({ number, elsewhere }: Issue): string {
    if (!elsewhere || !this.repository) return this.to(`#${number}`, `issues/${number}`);
    return link(
      `${inline(elsewhere)}#${number}`,
      `${this.repository.serverUrl}/${inUrl(elsewhere)}/${this.separator}issues/${number}`,
    );
  }

  commit(sha: string): string {
    return this.to(shortSha(sha), `commit/${sha}`);
  }

  /** A link credits the author without the notification that a mention sends. */
  author({ login, isBot }: Author): string {
    const page = isBot ? `apps/${inUrl(login.replace(/\[bot\]$/, ""))}` : inUrl(login);
    return this.repository ? link(`@${inline(login)}`, `${this.repository.serverUrl}/${page}`) : inline(login);
  }

  /** All commits up to `to`, since `from` if there is one. */
  changesUrl(from: string | null, to: string): string | undefined {
    return this.url(from === null ? `commits/${inUrl(to)}` : `compare/${inUrl(from)}...${inUrl(to)}`);
  }

  private get separator(): string {
    return this.repository?.isGitLab ? "-/" : "";
  }

  private url(path: string): string | undefined {
    return this.repository
      ? `${this.repository.serverUrl}/${this.repository.slug}/${this.separator}${path}`
      : undefined;
  }

  private to(label: string, path: string): string {
    const url = this.url(path);
    return url ? link(label, url) : label;
  }
}
