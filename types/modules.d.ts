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
