import quick from "./jest.config.js";

export default { ...quick, testPathIgnorePatterns: [], globals: { IS_EXHAUSTIVE: true } };
