import type { Asset, AssetFile, Release, ReleaseFields, Releases } from "../api.js";
import { unlessMissing } from "../retries.js";
import type { GitLabClient } from "./client.js";

interface ReleaseData {
  tag_name: string;
  name: string | null;
  description: string | null;
}

interface LinkData {
  id: number;
  url: string;
}

const pathOf = (tag: string): string => `/releases/${encodeURIComponent(tag)}`;

/** The generic package registry takes only these characters in names and versions. */
const plain = (name: string): string =>
  name
    .replace(/[^\w.+-]+/g, ".")
    .replace(/\.{2,}/g, ".")
    .replace(/^\.|\.$/g, "");

/** A file is uploaded before it is linked, so one that has a link is whole. */
function toAsset({ id, url }: LinkData, tag: string): Asset {
  const name = decodeURIComponent(url.split("/").at(-1) ?? "");
  return { id, tag, name, size: undefined, isComplete: true, sha256: undefined };
}

/** GitLab has no drafts, no prereleases and no Latest to choose. A Release is there at once, and its mark says if it is whole. */
export class GitLabReleases implements Releases {
  constructor(private readonly client: GitLabClient) {}

  async published(tag: string): Promise<Release | undefined> {
    const data = await unlessMissing(this.client.read<ReleaseData>("read the project's releases", pathOf(tag)));
    return data && this.toRelease(data);
  }

  latest(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  async listed(tag: string): Promise<Release[]> {
    const release = await this.published(tag);
    return release ? [release] : [];
  }

  async create({ tag, name, body }: ReleaseFields): Promise<Release> {
    const fields = { tag_name: tag, name, description: body };
    return this.toRelease(await this.client.write(`create the release of ${tag}`, "POST", "/releases", fields));
  }

  async update(release: Release, { name, body }: Omit<ReleaseFields, "tag">): Promise<Release> {
    if (name === undefined && body === undefined) return release;
    const action = `update the release of ${release.tag}`;
    return this.toRelease(await this.client.write(action, "PUT", pathOf(release.tag), { name, description: body }));
  }

  async delete({ tag }: Release): Promise<void> {
    await this.client.write(`delete the release of ${tag}`, "DELETE", pathOf(tag));
  }

  async assets({ tag }: Release): Promise<Asset[]> {
    return (await this.client.all<LinkData>("read the release's assets", `${pathOf(tag)}/assets/links`)).map((link) =>
      toAsset(link, tag),
    );
  }

  async upload({ tag }: Release, file: AssetFile): Promise<Asset> {
    const path = `/packages/generic/release-assets/${encodeURIComponent(plain(tag))}/${encodeURIComponent(plain(file.name))}`;
    await this.client.upload(path, file);
    const url = `${this.client.projectUrl}${path}`;
    const link = {
      name: file.label ?? file.name,
      url,
      direct_asset_path: `/${plain(file.name)}`,
      link_type: "package",
    };
    return toAsset(await this.client.write(`link ${file.name}`, "POST", `${pathOf(tag)}/assets/links`, link), tag);
  }

  async deleteAsset({ id, name, tag }: Asset): Promise<void> {
    await this.client.write(`replace the asset ${name}`, "DELETE", `${pathOf(tag)}/assets/links/${id}`);
  }

  private toRelease({ tag_name: tag, name, description }: ReleaseData): Release {
    const { serverUrl, slug } = this.client.options.repository;
    const url = `${serverUrl}/${slug}/-${pathOf(tag)}`;
    const unknownHere = { id: 0, draft: false, prerelease: false, immutable: false, uploadUrl: "" };
    return { ...unknownHere, tag, name: name ?? "", body: description ?? "", url };
  }
}
