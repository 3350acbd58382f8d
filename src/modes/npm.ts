// All that concerns npm, which is loaded only where the config asks for it.
export { deprecateOld, deprecationRemarks, withdrawFromNpm } from "./npm-deprecate.js";
export { checkNpm, publishToNpm } from "./npm-publish.js";
export { stageManifests } from "./stage-manifests.js";
