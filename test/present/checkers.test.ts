// What the three judges see: the class at run time, the types for templates, and tsc for code.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { expect, it } from "vitest";
import { makeProject, ROOT } from "../support/folder.js";
import * as classes from "./fixtures/shop.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const compilerOptions = { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true };

function project(files, options = {}) {
  const tsconfig = JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } });
  return makeProject({ "tsconfig.json": tsconfig, "shop.ts": fixture("shop.ts"), ...files }, ["@types/node"]);
}

function node(folder, ...parameters) {
  const { status, stdout, stderr } = spawnSync(process.execPath, parameters, { cwd: folder, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const typesOf = (name) =>
  shapeOf(join(project({ "a.presenter.ts": `export { ${name} as default } from "./shop.js";` }), "a.presenter.ts"));
const codes = (template, presenter) =>
  validate(template, presenter)
    .map(({ code }) => code)
    .join();
const verdicts = (cases, presenter) =>
  Object.fromEntries(Object.keys(cases).map((template) => [template, codes(template, presenter)]));

const CASES = {
  ProductPresenter: {
    "<<name>><<price>><<published_at>><<summary>><<headline>><<#published_at?>><</published_at?>>": "",
    "<<@owner>><<name>><<link>><</owner>><<owner:name>>": "",
    "<<*reviews>><<stars>><<*replies>><<stars>><<*replies>><<stars>><</replies>><</replies>><</reviews>>": "",
    "<<published_at style=long or_else=x>><<price style=code>><<summary or_else=x>>": "",
    "<<render_as.card>>": "",
    "<<cost>>": "unknown-component",
    "<<owner:password_hash>>": "unknown-component",
    "<<owner:destroy>>": "unknown-component",
    "<<*reviews>><<name>><</reviews>>": "unknown-component",
    "<<*reviews>><<*replies>><<strs>><</replies>><</reviews>>": "unknown-component",
    "<<published_at style=tiny>>": "wrong-choice",
    "<<price style=long>>": "wrong-choice",
    "<<published_at stile=long>>": "unknown-attribute",
    "<<summary style=long>>": "unknown-attribute",
    "<<name style=long>>": "unknown-attribute",
    "<<published_at.long>>": "unexpected-identifier",
  },
  SalePresenter: {
    "<<seller_name or_else=x>><<top_seller:link>><<owner:link>><<buyer:link>><<published_at style=long>><<price>>": "",
    "<<top_seller:lnk>>": "unknown-component",
    "<<price style=code>>": "unknown-attribute",
  },
};

it.each(Object.entries(CASES))("the class and the types agree on %s", (name, cases) => {
  const shape = typesOf(name);
  expect(verdicts(cases, classes[name])).toEqual(cases);
  expect(verdicts(cases, shape)).toEqual(cases);
  for (const template of ["<<model>>", "<<earlier>>", "<<model:name>>"]) {
    expect([codes(template, classes[name]), codes(template, shape)]).not.toContain("");
  }
  expect([...shape.presenters.keys()]).toEqual(expect.arrayContaining(["owner", "reviews"]));
});

it("the types prove the fields of exposingAll", () => {
  const cases = {
    "<<name>><<initial>>": "",
    "<<destroy>>": "unknown-component",
    "<<password_hash>>": "unknown-component",
  };
  expect(verdicts(cases, typesOf("OpenUserPresenter"))).toEqual(cases);
});

it("tsc takes right tables, refuses wrong ones, and can write their declarations", () => {
  const folder = project(
    { "typed.ts": fixture("typed.ts") },
    { declaration: true, outDir: "out", noImplicitOverride: true },
  );
  expect(node(folder, join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
});

it("built views of model presenters run with no eval", () => {
  const folder = project({
    "views/products/show.presenter.ts": 'export { ProductPresenter as default } from "../../shop.js";',
    "views/products/show.lectern":
      "<<name>> <<published_at style=long>> <<owner:render_as.card>><<*reviews>> <<stars>><</reviews>>",
    "views/users/card.presenter.ts": 'export { OpenUserPresenter as default } from "../../shop.js";',
    "views/users/card.lectern": "[<<initial>>]",
    "main.ts": `
      import { createViews } from "lectern";
      import { present, showFor, tableFor } from "lectern/present";
      import { OpenUserPresenter, User, UserPresenter } from "./shop.js";
      import templates from "./built.js";
      const product = { name: "Lamp", publishedAt: "2024-12-25", owner: new User(), reviews: [{ stars: 4 }] };
      const stack = present(new User(), [UserPresenter, OpenUserPresenter]);
      console.log(createViews(templates).render("products/show", { product }));
      console.log(JSON.stringify(stack), String(showFor(stack, ["link"])).length > 0, String(tableFor([stack], ["name"])).length > 0);`,
  });
  const { bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  node(folder, join(ROOT, bin.lectern), "build", "views", "--out", "built.ts");
  buildSync({
    entryPoints: [join(folder, "main.ts")],
    outfile: join(folder, "main.mjs"),
    bundle: true,
    minify: true,
    format: "esm",
  });
  expect(node(folder, "--disallow-code-generation-from-strings", "main.mjs")).toBe(
    'Lamp December 25, 2024 [A] 4\n{"name":"Ada","initial":"A"} true true\n',
  );
});
