import type { Ecosystem } from "./ecosystem.js";

export const helm: Ecosystem = { autoFiles: ["Chart.yaml"], companionFile: "Chart.yaml" };
