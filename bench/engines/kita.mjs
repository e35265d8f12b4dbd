import { importBundle } from "./bundle.mjs";

const pages = await importBundle(
  new URL("kita.jsx", import.meta.url),
  new URL("../.scratch/kita.mjs", import.meta.url),
  {
    jsx: "automatic",
    jsxImportSource: "@kitajs/html",
  },
);

export const prepare = (page) => pages[page];
