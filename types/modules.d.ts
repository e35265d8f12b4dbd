// Types for templates that are imported through a plugin. Add "lectern/modules" to `types` in tsconfig.json.

declare module "*.lectern" {
  const template: import("lectern/runtime").Template;
  export default template;
}

declare module "*.curly" {
  const template: import("lectern/runtime").Template;
  export default template;
}

declare module "*.html" {
  const template: import("lectern/runtime").Template;
  export default template;
}

// Any view and any props. The exact types that a plugin writes take the place of this, because it is a pattern.
declare module "virtual:lectern/*" {
  const templates: import("lectern/runtime").Templates;
  export default templates;
}
