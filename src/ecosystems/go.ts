import type { Ecosystem } from "./ecosystem.js";

export const go: Ecosystem = { moduleFile: "go.mod" };
