// The build without Redis support, which the throttling plugin loads anyway, ships no types.
declare module "bottleneck/light.js" {
  export { default } from "bottleneck";
}
