// The entry point `lectern/runtime`, which renders built templates without the compiler. Only the render functions and
// their types are for your own code. The other exports are for generated code.
export * from "./compiler/helpers.js";
export * from "./runtime/format-1.js";
export type { RenderOptions } from "./runtime/program.js";
export { addAllReferences, addReferences } from "./runtime/references.js";
export { render, renderAsync, renderBytes, renderBytesAsync, renderStream } from "./runtime/render.js";
export { defineTemplate, type Template } from "./runtime/template.js";
export { recordMembers } from "./shapes/record.js";
export { LayoutPresenter } from "./views/layout-presenter.js";
export type { ListedProps, PropsOf } from "./views/props.js";
export { defineTemplates, type Templates } from "./views/templates.js";
