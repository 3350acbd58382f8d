import { readWholeHistory } from "../history/read-history.js";
import { backtest as tryReleases, type BacktestResult } from "../plan/backtest.js";
import { withRefsForReading } from "./context/refs.js";
import type { Session } from "./context/session.js";

/** Plans each past release with today's config, from one reading of the history. */
export async function backtest(opened: Session): Promise<BacktestResult[]> {
  const { session, refs } = await withRefsForReading(opened);
  return tryReleases(await readWholeHistory(session, refs, session.packages), session.packages);
}
