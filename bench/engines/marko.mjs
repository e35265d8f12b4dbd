import { compileFile } from "@marko/compiler";
import * as translator from "marko/translator";
import { importBundle } from "./bundle.mjs";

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
  const entry = new URL(`marko/${page}.marko`, import.meta.url);
  const outfile = new URL(`../.scratch/marko-${page}.mjs`, import.meta.url);
  const { default: template } = await importBundle(entry, outfile, { plugins: [marko] });
  return (data) => template.render(data).toString();
}
