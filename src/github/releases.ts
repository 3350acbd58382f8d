import { failedAs, type Release, type ReleaseFields, type Releases } from "../host/host.js";
import type { Client } from "./client.js";
import { needs, type Purpose } from "./explain-failure.js";

interface ReleaseData {
  id: number;
  tag_name: string;
  name: string | null;
  body?: string | null;
  draft: boolean;
  prerelease: boolean;
  immutable?: boolean;
  html_url: string;
  upload_url: string;
}

const READ: Purpose = { action: "read the repository's Releases", ifDenied: needs("contents: read") };
const writing = (action: string): Purpose => ({ action, ifDenied: needs("contents: write") });

function toRelease(data: ReleaseData): Release {
  return {
    id: data.id,
    tag: data.tag_name,
    name: data.name ?? "",
    body: data.body ?? "",
    draft: data.draft,
    prerelease: data.prerelease,
    immutable: data.immutable ?? false,
    url: data.html_url,
    uploadUrl: data.upload_url,
  };
}

/**
 * The tag is always named, since a draft that is changed without it loses it. A target is never named: the tag exists,
 * and GitHub refuses a target whose workflow files differ from the default branch's.
 */
function toParameters({ tag, latest, ...fields }: ReleaseFields): Record<string, unknown> {
  return { tag_name: tag, ...fields, ...(latest !== undefined && { make_latest: String(latest) }) };
}

export class GitHubReleases implements Releases {
  constructor(private readonly client: Client) {}

  async published(tag: string): Promise<Release | undefined> {
    try {
      return toRelease((await this.client.read<ReleaseData>(READ, "/releases/tags/{tag}", { tag })).data);
    } catch (error) {
      if (failedAs(error, "missing")) return undefined;
      throw error;
    }
  }

  async drafts(tag: string, scope: "recent" | "all"): Promise<Release[]> {
    const drafts: Release[] = [];
    for await (const page of this.client.pages<ReleaseData>(READ, "/releases")) {
      drafts.push(...page.filter((data) => data.draft && data.tag_name === tag).map(toRelease));
      if (scope === "recent" || drafts.length > 0) break;
    }
    return drafts.sort((left, right) => left.id - right.id);
  }

  async create(fields: ReleaseFields): Promise<Release> {
    const purpose = writing(`create the Release of ${fields.tag}`);
    return toRelease(await this.client.write<ReleaseData>(purpose, "POST", "/releases", toParameters(fields)));
  }

  async update({ id, tag }: Release, fields: Omit<ReleaseFields, "tag">): Promise<Release> {
    const parameters = toParameters({ tag, ...fields });
    const purpose = writing(`update the Release of ${tag}`);
    return toRelease(await this.client.write<ReleaseData>(purpose, "PATCH", `/releases/${id}`, parameters));
  }
}
