import type { Comment, Discussions, Item } from "../api.js";
import { unlessMissing } from "../retries.js";
import type { GitLabClient } from "./client.js";

interface NoteData {
  id: number;
  body: string;
  author: { id: number };
}

const pathOf = ({ kind, number }: Item): string => `/${kind === "issue" ? "issues" : "merge_requests"}/${number}`;
const nameOf = ({ kind, number }: Item): string => (kind === "issue" ? `issue #${number}` : `merge request !${number}`);

export class GitLabDiscussions implements Discussions {
  private user: Promise<{ id: number }> | undefined;

  constructor(private readonly client: GitLabClient) {}

  async ownComments(item: Item, start: string): Promise<Comment[]> {
    const action = `read the notes on ${nameOf(item)}`;
    const marked = (await this.client.all<NoteData>(action, `${pathOf(item)}/notes?sort=asc`)).filter(({ body }) =>
      body.startsWith(start),
    );
    if (marked.length === 0) return [];
    this.user ??= this.client.read(action, `${this.client.options.apiUrl}/user`);
    const user = await this.user;
    return marked.filter(({ author }) => author.id === user.id).map(({ id, body }) => ({ id, body, item }));
  }

  async comment(item: Item, body: string): Promise<Comment> {
    const { id } = await this.client.write<NoteData>(`comment on ${nameOf(item)}`, "POST", `${pathOf(item)}/notes`, {
      body,
    });
    return { id, body, item };
  }

  async editComment({ id, item }: Comment, body: string): Promise<Comment> {
    await this.client.write(`comment on ${nameOf(item)}`, "PUT", `${pathOf(item)}/notes/${id}`, { body });
    return { id, body, item };
  }

  async deleteComment({ id, item }: Comment): Promise<void> {
    const action = `delete a second note on ${nameOf(item)}`;
    await unlessMissing(this.client.write(action, "DELETE", `${pathOf(item)}/notes/${id}`));
  }

  async stateOf(item: Item): Promise<{ labels: string[]; isOpen: boolean }> {
    const action = `read ${nameOf(item)}`;
    const { labels, state } = await this.client.read<{ labels: string[]; state: string }>(action, pathOf(item));
    return { labels, isOpen: state === "opened" };
  }

  async addLabel(item: Item, label: string): Promise<void> {
    await this.client.write(`label ${nameOf(item)}`, "PUT", pathOf(item), { add_labels: label });
  }

  async closeIssue(item: Item): Promise<void> {
    await this.client.write(`close ${nameOf(item)}`, "PUT", pathOf(item), { state_event: "close" });
  }
}
