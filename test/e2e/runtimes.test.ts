// The recipes of docs/deploying.md for Node, Bun, Deno and the test runners.
import { dirname } from "node:path";
import { describe, expect, it } from "vitest";
import { output } from "../support/command.js";
import { folderOfNode, NODES } from "../support/nodes.js";
import { PROJECTS, SHOW, WATCHED } from "../support/projects.js";
import { BUILD, FILES, imageOf, nodeMain, recipe, recipes } from "../support/recipes.js";

const project = recipes("bun@1.5.0", "deno@2.9.6", "tsx", "vitest", "jest@30", "@babel/preset-typescript@7");

const HELLO = "<h1>Hello, Ada</h1>";
const PRESENTER = "views/home.presenter.ts";

/** Only TypeScript knows that the method is private, so loading must start it. */
const PRIVATE = { [PRESENTER]: FILES[PRESENTER].replace("heading()", "private secret() { return 1; }\n  heading()") };
const loading = (watch) =>
  `import { loadTemplates } from "lectern/node"; await loadTemplates("views", { watch: ${watch} });`;
const LOAD = { "load.mjs": loading(true), "once.mjs": loading(false) };

async function expectToFollowEdits(app, command) {
  const { shows } = await app.serve(command);
  await shows(HELLO);
  app.write({ "views/home.lectern": "<h2><<heading>></h2>" });
  await shows("<h2>Hello, Ada</h2>");
  app.write({ "greet.ts": FILES["greet.ts"].replace("Hello", "Goodbye") });
  await shows("<h2>Goodbye, Ada</h2>");
}

async function expectAdvice(app, program) {
  for (const file of Object.keys(LOAD)) {
    const { status, stderr } = await app.run(`${program} ${file}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/LecternError: .*(lectern build|--allow-worker)/)]);
  }
}

/** `exceptions` matches the projects that this host does not import as TypeScript does. The manual lists them. */
function loadsEverywhere(program, programs = () => undefined, exceptions = /^$/) {
  const projects = Object.entries(PROJECTS).filter(([name]) => !exceptions.test(name));
  it.for(projects)("loads a project with %s", async ([, files], context) => {
    const app = project.bare({ ...files, "main.mjs": SHOW }, programs(context));
    expect(await app.run(`${program} main.mjs`)).toEqual({ status: 0, stdout: "ok\n", stderr: "" });
  });

  it("follows all that a presenter imports, and folders that are replaced", async (context) => {
    const app = project.bare(WATCHED.files, programs(context));
    expect(output(await app.run(`${program} watch.mjs`))).toBe(WATCHED.printed);
  });

  it("loads a presenter that uses html as it is imported", async (context) => {
    const presenter = `import { html } from "lectern"; import { word } from "../word.js";
      const bold = html\`<b title="\${word}">\${word}</b>\`; export default class { word() { return bold; } }`;
    const files = { "views/show.lectern": "<<word>>", "views/show.presenter.ts": presenter, "main.mjs": SHOW };
    const app = project.bare({ ...files, "word.ts": 'export const word: string = "ok";' }, programs(context));
    expect(output(await app.run(`${program} main.mjs`))).toBe('<b title="ok">ok</b>\n');
  });

  it.for([
    ["a private method", { ...PRIVATE, "views/home.lectern": "<<secret>>" }, /home\.lectern:1:3 .*private/],
    ["a broken presenter", { [PRESENTER]: "export default class {" }, /Cannot load views\/home\.presenter\.ts/],
  ])("reports %s, exits, and leaves no process", async ([, files, message], context) => {
    const { status, stderr } = await project({ ...LOAD, ...files }, programs(context)).run(`${program} load.mjs`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
}

describe.each(["of the tests", ...NODES])("Node %s", (version) => {
  const isOwn = !NODES.includes(version);
  const programs = (context) => (isOwn ? dirname(process.execPath) : folderOfNode(version, context));

  // The unit tests run these on their own Node.
  if (!isOwn) loadsEverywhere("node", programs);

  it.for(["npx tsx node-dev.ts", ...(isOwn ? [] : ["node node-dev.ts"])])("develops with %s", (command, context) =>
    expectToFollowEdits(project(PRIVATE, programs(context)), recipe(command)),
  );

  it("runs a bundle with no node_modules", async (context) => {
    const app = project(nodeMain("./main.ts"), programs(context));
    output(await app.run(BUILD));
    output(
      await app.run(
        recipe("npx esbuild node-main.ts --bundle --minify --platform=node --format=esm --outfile=dist/server.mjs"),
      ),
    );
    await (await app.serve(recipe("node dist/server.mjs"), imageOf(app, "dist"))).shows(HELLO);
  });

  // The second presenter shares a module with the first, and imports it as TypeScript's output would.
  const SECOND = { "views/other.presenter.ts": FILES[PRESENTER].replace("greet.ts", "greet.js") };
  it.for([
    recipe("npx vitest run --dir vitest"),
    "npx vitest run --dir vitest --pool vmThreads",
    recipe("NODE_OPTIONS=--experimental-vm-modules npx jest jest/"),
  ])("uses a mock with %s", async (command, context) => {
    const app = project({ ...PRIVATE, ...SECOND, "vite.config.ts": "export default {};" }, programs(context));
    const result = await app.run(command);
    expect(output(result) + result.stderr).toMatch(/Tests:? +1 passed/);
  });

  it("says what to do if its permissions rule out loading", async (context) => {
    const flag = '$(node --help | grep -o -m 1 -E -e "--(experimental-)?permission")';
    await expectAdvice(project(LOAD, programs(context)), `node ${flag} --allow-fs-read='*'`);
  });
});

describe("Bun", () => {
  loadsEverywhere("bun", undefined, /referenced tsconfig|rootDirs|custom condition|outDir/);

  it("develops", () => expectToFollowEdits(project(PRIVATE), recipe("bun dev.ts")));

  it("builds and serves", async () => {
    const app = project(PRIVATE);
    output(await app.run(recipe("bun --bun lectern build views --out views.generated.js")));
    await (await app.serve(recipe("bun main.ts"))).shows(HELLO);
  });
});

describe("Deno", () => {
  const onFreePort = (command) => recipe(command).replace("serve", "serve --host 127.0.0.1 --port $PORT");

  loadsEverywhere("deno run -A", undefined, /in a CommonJS package|export =|Node cannot see/);

  it("develops", () => expectToFollowEdits(project(PRIVATE), onFreePort("deno serve -A dev.ts")));

  it("builds, and serves with no permissions", async () => {
    const app = project(PRIVATE);
    output(
      await app.run(recipe("deno run -A node_modules/lectern/bin/lectern.js build views --out views.generated.js")),
    );
    await (await app.serve(onFreePort("deno serve main.ts"))).shows(HELLO);
  });

  it.each(["-R", "-RE", "-RES"])("says what to do if it has only the permissions %s", async (flags) => {
    await expectAdvice(project(LOAD), `deno run --no-prompt ${flags}`);
  });
});
