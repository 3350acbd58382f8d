import { demand, fields, found, invalid, paged, Refusal } from "./http.js";
import { SLUG } from "./project.js";

export function pullRequestRoutes(github) {
  const byId = (id) => found(github.comments.find((comment) => comment.id === Number(id)));

  const open = () => [...github.items.values()].filter(({ kind, state }) => kind === "PullRequest" && state === "OPEN");
  const view = ({ number, title, body, base, branch, head, fork = SLUG }) => ({
    ...{ number, title, body, html_url: `${github.url}/${SLUG}/pull/${number}` },
    base: { ref: base },
    head: { ref: branch, sha: head, repo: { full_name: fork } },
  });

  const issueView = ({ state, labels }) => ({
    state: state === "OPEN" ? "open" : "closed",
    labels: labels.map((name) => ({ name })),
  });

  function writable(request, number) {
    const item = found(github.items.get(Number(number)));
    demand(request.access, item.kind === "Issue" ? "issues" : "pullRequests", "write");
    return item;
  }

  function bodyOf(request, number) {
    writable(request, number);
    const { body } = fields(request, { body: "string" });
    if (body.length > 65_536)
      throw invalid({ resource: "IssueComment", code: "unprocessable", message: "Body is too long" });
    return body;
  }

  return {
    "GET /pulls": (request) => {
      demand(request.access, "pullRequests", "read");
      const wanted = request.url.searchParams.get("head");
      return paged(
        request,
        open()
          .map(view)
          .filter(({ head }) => !wanted || wanted === `${head.repo.full_name.split("/")[0]}:${head.ref}`),
      );
    },
    "POST /pulls": (request) => {
      demand(request.access, "pullRequests", "write");
      if (github.actionsMayOpenPullRequests === false)
        throw new Refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
      const { head: branch, ...rest } = fields(request, {
        head: "string",
        base: "string",
        title: "string",
        body: "string",
      });
      if (open().some((pull) => pull.branch === branch && !pull.fork))
        throw invalid({ code: "custom", message: `A pull request already exists for acme:${branch}.` });
      if (!github.tip(branch) || rest.body.length > 65_536) throw invalid({ code: "invalid" });
      return {
        status: 201,
        body: view(github.openPullRequest({ ...rest, branch, commits: [], author: request.access.login })),
      };
    },
    "PATCH /pulls/(\\d+)": (request, number) => {
      demand(request.access, "pullRequests", "write");
      const { state, ...text } = fields(request, { title: "string", body: "string", state: "string" });
      return {
        body: view(
          Object.assign(found(github.items.get(Number(number))), text, state && { state: state.toUpperCase() }),
        ),
      };
    },
    "GET /issues/(\\d+)": (_request, number) => ({ body: issueView(found(github.items.get(Number(number)))) }),
    "PATCH /issues/(\\d+)": (request, number) => {
      const { state } = fields(request, { state: "string", state_reason: "string" });
      return { body: issueView(Object.assign(writable(request, number), { state: state.toUpperCase() })) };
    },
    "POST /issues/(\\d+)/labels": (request, number) => {
      const item = writable(request, number);
      item.labels = [...new Set([...item.labels, ...fields(request, { labels: "object" }).labels])];
      return { body: issueView(item).labels };
    },
    "GET /issues/(\\d+)/comments": (request, number) => {
      demand(request.access, "pullRequests", "read");
      return paged(
        request,
        github.comments.filter((comment) => comment.number === Number(number)),
      );
    },
    "POST /issues/(\\d+)/comments": (request, number) => {
      const { login } = request.access;
      const user = { login, type: login.endsWith("[bot]") ? "Bot" : "User" };
      const comment = { id: github.nextId++, number: Number(number), body: bodyOf(request, number), user };
      github.comments.push(comment);
      return { status: 201, body: comment };
    },
    "PATCH /issues/comments/(\\d+)": (request, id) => ({
      body: Object.assign(byId(id), { body: bodyOf(request, byId(id).number) }),
    }),
    "DELETE /issues/comments/(\\d+)": (request, id) => {
      demand(request.access, "pullRequests", "write");
      github.comments.splice(github.comments.indexOf(byId(id)), 1);
      return { status: 204 };
    },
  };
}
