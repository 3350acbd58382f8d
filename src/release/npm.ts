// All that concerns npm, which is loaded only where the config asks for it.
export { deprecateOld, deprecationRemarks, withdrawFromNpm } from "../ecosystems/npm/deprecate.js";
export { checkNpm, publishToNpm } from "../ecosystems/npm/publish.js";
export { stageManifests } from "../ecosystems/npm/stage-manifests.js";
