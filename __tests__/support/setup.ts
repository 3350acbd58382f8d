import { afterAll, afterEach } from "@jest/globals";
import { saveCounts } from "./save-counts.js";
import { cleanUp } from "./scratch.js";

afterEach(cleanUp);
afterAll(saveCounts);
