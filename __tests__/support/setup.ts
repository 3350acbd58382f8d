import { afterEach } from "@jest/globals";
import { cleanUp } from "./scratch.js";

afterEach(cleanUp);
