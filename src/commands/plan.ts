import { planTarget } from "../release/plan-target.js";
import type { Outcome } from "../report/outcome.js";
import { shareTags, withRefsForReading } from "./context/refs.js";
import type { Session } from "./context/session.js";
import { findTarget } from "./context/target.js";

export async function plan(opened: Session): Promise<Outcome> {
  const { session, refs } = await withRefsForReading(opened);
  const { outcome } = await planTarget(session, refs, findTarget(session, refs), "plan");
  await shareTags(session, refs, outcome);
  return outcome;
}
