declare module "conventional-changelog-*" {
  export default function createPreset(): object;
}

// The package's main entry installs a require hook, which a bundle cannot.
declare module "handlebars/dist/cjs/handlebars.js" {
  export { default } from "handlebars";
}
