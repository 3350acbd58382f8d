import type { Logger } from "../support/logger.js";
import type { Host } from "./api.js";
import type { RunContext } from "./trigger.js";
import type { Repository } from "./types.js";

/** What the environment says about where this runs. Reading it loads no HTTP client. */
export interface Platform {
  serverUrl: string;
  repository: Repository | null;
  run: RunContext;
  connect(token: string, repository: Repository, log: Logger): Promise<Host>;
}
