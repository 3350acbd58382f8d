import { readWholeHistory } from "../history/read-history.js";
import { backtest as tryReleases, type Trial } from "../plan/backtest.js";
import { lookAround } from "./plan.js";
import type { Session } from "./session.js";

/** Plans each past release with today's config, from one reading of the history. */
export async function backtest(opened: Session): Promise<Trial[]> {
  const { session, refs } = await lookAround(opened);
  return tryReleases(await readWholeHistory(session, refs, session.packages), session.packages);
}
