import { auto } from "./auto.js";
import { changesets } from "./changesets.js";
import type { OtherTool } from "./other-tool.js";
import { releaseDrafter } from "./release-drafter.js";
import { releasePlease } from "./release-please.js";

export const OTHER_TOOLS: readonly OtherTool[] = [releasePlease, releaseDrafter, changesets, auto];
