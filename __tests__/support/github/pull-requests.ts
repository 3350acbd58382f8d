import { demand, fields, found, invalid, paged } from "./http.js";
import { SLUG } from "./project.js";

export function pullRequestRoutes(github) {
  const byId = (id) => found(github.comments.find((comment) => comment.id === Number(id)));

  function bodyOf(request) {
    demand(request.access, "pullRequests", "write");
    const { body } = fields(request, { body: "string" });
    if (body.length > 65_536)
      throw invalid({ resource: "IssueComment", code: "unprocessable", message: "Body is too long" });
    return body;
  }

  return {
    "GET /pulls": (request) => {
      demand(request.access, "pullRequests", "read");
      const pulls = [...github.items.values()].filter(({ kind, state }) => kind === "PullRequest" && state === "OPEN");
      const views = pulls.map(({ number, branch, head, fork = SLUG }) => ({
        number,
        head: { ref: branch, sha: head, repo: { full_name: fork } },
      }));
      const wanted = request.url.searchParams.get("head");
      return paged(
        request,
        views.filter(({ head }) => !wanted || wanted === `${head.repo.full_name.split("/")[0]}:${head.ref}`),
      );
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
      const comment = { id: github.nextId++, number: Number(number), body: bodyOf(request), user };
      github.comments.push(comment);
      return { status: 201, body: comment };
    },
    "PATCH /issues/comments/(\\d+)": (request, id) => ({ body: Object.assign(byId(id), { body: bodyOf(request) }) }),
    "DELETE /issues/comments/(\\d+)": (request, id) => {
      demand(request.access, "pullRequests", "write");
      github.comments.splice(github.comments.indexOf(byId(id)), 1);
      return { status: 204 };
    },
  };
}
