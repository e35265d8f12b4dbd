import { compileFile } from "@marko/compiler";
import * as translator from "marko/translator";
import { importBundle } from "./bundle.mjs";
import { SHARED, translate, writeScratch } from "./pages.mjs";

const own = (path) => path.replace("it.", "input.");
const FORMS = {
  // Marko drops line breaks, but folds a constant into its static text.
  text: (text) => text.replace(/\n */g, (space) => `\${${JSON.stringify(space)}}`),
  value: (path) => `\${${own(path)}}`,
  attribute: own,
  each: (path, item) => `<for|${item}| of=${own(path)}>`,
  if: (path) => `<if=${path}>`,
  end: (block) => (block === "if" ? "</if>" : "</for>"),
};

const marko = {
  name: "marko",
  setup(build) {
    build.onLoad({ filter: /\.marko$/ }, async ({ path }) => {
      const { code } = await compileFile(path, { translator, output: "html", optimize: true });
      return { contents: code };
    });
  },
};

export async function prepare(page) {
  const source = page in SHARED && translate(page, FORMS).replace('>${"\\n"}<html', "><html");
  const entry = source ? writeScratch(`${page}.marko`, source) : new URL(`marko/${page}.marko`, import.meta.url);
  const outfile = new URL(`../.scratch/marko-${page}.mjs`, import.meta.url);
  const { default: template } = await importBundle(entry, outfile, { plugins: [marko] });
  return (data) => template.render(data).toString();
}
