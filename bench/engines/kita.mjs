import { importBundle } from "./bundle.mjs";
import { SHARED, translate, writeScratch } from "./pages.mjs";

const JSX = { jsx: "automatic", jsxImportSource: "@kitajs/html" };
const load = (entry, name) => importBundle(entry, new URL(`../.scratch/${name}.mjs`, import.meta.url), JSX);

const FORMS = {
  text: (text) => text.replace(/\n *|<!DOCTYPE html>/g, (kept) => `{${JSON.stringify(kept)}}`),
  value: (path) => `{escapeHtml(${path})}`,
  attribute: (path) => `{${path}}`,
  each: (path, item) => `{${path}.map((${item}) => (<>`,
  if: (path) => `{${path} && (<>`,
  end: (block) => (block === "if" ? "</>)}" : "</>))}"),
};

export async function prepare(page) {
  if (!(page in SHARED)) return (await load(new URL("kita.jsx", import.meta.url), "kita"))[page];
  const source = `import { escapeHtml } from "@kitajs/html";\nexport default (it) => <>${translate(page, FORMS)}</>;`;
  return (await load(writeScratch(`${page}.jsx`, source), `kita-${page}`)).default;
}
