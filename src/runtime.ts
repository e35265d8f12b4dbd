// The entry point `lectern/runtime`: rendering for built templates, with no compiler.
// All but the render functions and their types is for generated code alone.
export * from "./compiler/helpers.js";
export { addAllReferences, addReferences } from "./html/references.js";
export type { RenderOptions } from "./runtime/program.js";
export { render, renderAsync, renderStream } from "./runtime/render.js";
export { defineTemplate, type Template } from "./runtime/template.js";
export { recordMembers } from "./shapes/record.js";
export { LayoutPresenter } from "./views/layout-presenter.js";
export type { PropsOf } from "./views/props.js";
export { defineTemplates, type Templates } from "./views/templates.js";
