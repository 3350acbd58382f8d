import nock from "nock";
import { connectGitHub } from "../../src/hosts/github/connect.js";
import { recordingLogger } from "./logger.js";
import { afterTest } from "./scratch.js";

const URL = "http://127.0.0.1:9";

/** The GitHub adapter, with nock in the place of GitHub. */
export function nockedHost(options = {}) {
  if (!nock.isActive()) nock.activate();
  nock.disableNetConnect();
  afterTest(() => {
    const unused = nock.pendingMocks();
    nock.cleanAll();
    nock.restore();
    if (unused.length > 0) throw new Error(`never requested: ${unused.join(", ")}`);
  });
  const log = recordingLogger();
  const location = { serverUrl: URL, apiUrl: `${URL}/api/v3`, graphqlUrl: `${URL}/api/graphql` };
  // The default fetch of @actions/github goes around nock.
  const host = connectGitHub({
    ...location,
    token: "secret",
    slug: "acme/widget",
    log,
    fetch: globalThis.fetch,
    ...options,
  });
  return { host, log, api: nock(URL) };
}

export const repositoryData = (fields) => ({ data: { repository: { nameWithOwner: "acme/widget", ...fields } } });

export const page = (nodes) => ({ nodes, pageInfo: { hasNextPage: false, endCursor: null } });

export const issueNode = (number, labels = []) => ({
  __typename: "Issue",
  number,
  repository: { nameWithOwner: "acme/widget" },
  labels: page(labels.map((name) => ({ name }))),
});
