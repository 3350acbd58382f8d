import vm from "node:vm";
import { now } from "./clock.js";
import { ConfigError } from "./errors.js";
import { shorten } from "./text.js";

const LIMIT_SECONDS = 2;
/** A match that takes longer than this is slow, and the slow ones share the limit. */
const SLOW_SECONDS = 0.02;

let context: vm.Context | undefined;
let script: vm.Script | undefined;

/** Only a script's time-out can interrupt a match. */
class TimedPattern extends RegExp {
  private spent = 0;

  override exec(text: string): RegExpExecArray | null {
    context ??= vm.createContext({});
    script ??= new vm.Script("match()");
    context.match = (): RegExpExecArray | null => super.exec(text);
    const start = now();
    try {
      const timeout = Math.max(1, Math.round((LIMIT_SECONDS - this.spent) * 1000));
      return script.runInContext(context, { timeout }) as RegExpExecArray | null;
    } catch (cause) {
      const problem = `The regular expression ${String(this)} in the config takes more than ${LIMIT_SECONDS} seconds, on text such as "${shorten(text, 80).replace(/\s+/g, " ")}".`;
      throw new ConfigError(problem, "Rewrite it without a repetition inside a repetition, such as (\\w+\\s?)+.", {
        cause,
      });
    } finally {
      if (now() - start > SLOW_SECONDS) this.spent += now() - start;
    }
  }
}

/** Only a repeated group, or many repetitions in a row, can make a match take more than a moment. */
function canRunAway(source: string): boolean {
  const structure = source.replace(/\\./g, "x").replace(/\[[^\]]*\]/g, "x");
  return (
    /\)[*+{]/.test(structure) ||
    (structure.match(/[*+{]/g) ?? []).length > 4 ||
    (structure.match(/[^(]\?/g) ?? []).length > 16
  );
}

/** A user's regular expression, which is refused once it is too slow. Timing costs more than most matches, so few get it. */
export function timedPattern(source: string, flags: string): RegExp {
  return canRunAway(source) ? new TimedPattern(source, flags) : new RegExp(source, flags);
}
