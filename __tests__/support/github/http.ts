/** An answer other than success, thrown by a route. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.answer = { status, body: { message, errors } };
  }
}

export const invalid = (error) => new Refusal(422, "Validation Failed", [error]);

export function demand(access, permission, level) {
  if (access[permission] !== "write" && access[permission] !== level) {
    throw new Refusal(403, "Resource not accessible by integration");
  }
}

export function found(thing) {
  if (!thing) throw new Refusal(404, "Not Found");
  return thing;
}

/** Refuses a field that GitHub does not know, or that has the wrong type. */
export function fields(request, types) {
  const given = JSON.parse(request.body.toString());
  for (const [name, value] of Object.entries(given)) {
    if (typeof value !== types[name]) throw new Refusal(422, `Invalid request: ${name} is not a ${types[name]}`);
  }
  return given;
}

/** One page of a list. The next one is named by the repository's id, as GitHub does. */
export function paged({ url }, items) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url.href.replace("/repos/acme/widget", "/repositories/42"));
  next.searchParams.set("page", String(page + 1));
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { status: 200, body: items.slice((page - 1) * size, page * size), headers };
}
