import type { Checkout } from "../git/checkout.js";
import type { Git } from "../git/git.js";
import type { Remote } from "../git/remote.js";
import type { HostApi } from "../hosts/api.js";
import type { Repository } from "../hosts/types.js";
import type { Logger } from "../support/logger.js";

/** Where history is read from. */
export interface Sources {
  git: Git;
  checkout: Checkout;
  /** Null when offline, or when the clone has none. */
  remote: Remote | null;
  /** Null when offline or without a token. */
  api: HostApi | null;
  repository: Repository | null;
  log: Logger;
}
