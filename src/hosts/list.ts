import { gitHub } from "./github/index.js";
import { gitLab } from "./gitlab/index.js";
import type { Host } from "./host.js";

export const HOSTS: readonly Host[] = [gitLab, gitHub];

/** Outside any host's CI system, as on a laptop, it is GitHub. */
export function hostFor(env: NodeJS.ProcessEnv): Host {
  return HOSTS.find((host) => host.isRunning(env)) ?? gitHub;
}
