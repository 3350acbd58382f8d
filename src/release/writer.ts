import type { Remote } from "../git/remote.js";
import type { SigningKey } from "../git/signing.js";
import type { Sources } from "../history/sources.js";

/** What the steps that push need. */
export interface Writer extends Sources {
  remote: Remote;
  signing: SigningKey | undefined;
}
