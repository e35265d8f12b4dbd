// The server code that `lectern init` suggests.
import { indent, literal } from "../../compiler/emit/code.js";
import type { TargetProject } from "./project.js";

interface Framework {
  readonly name: string;
  readonly imports: string;
  readonly app: readonly string[];
}

const PAGE = '"home", { name: "Ada" }';

const FRAMEWORKS: readonly [Framework, ...Framework[]] = [
  {
    name: "express",
    imports: "express",
    app: [
      "const app = express();",
      "app.use(lectern(views, { bytes: true }));",
      `app.get("/", (req, res) => res.view(${PAGE}));`,
      "app.listen(3000);",
    ],
  },
  {
    name: "fastify",
    imports: "Fastify",
    app: [
      "const app = Fastify();",
      "app.register(lectern, { views, bytes: true });",
      `app.get("/", (request, reply) => reply.view(${PAGE}));`,
      "await app.listen({ port: 3000 });",
    ],
  },
  {
    // Hono's adapter always sends bytes, so it has no such option.
    name: "hono",
    imports: "{ Hono }",
    app: [
      "const app = new Hono();",
      "app.use(lectern(views));",
      `app.get("/", (c) => c.render(${PAGE}));`,
      "export default app;",
    ],
  },
];

/** Returns the code of a server for the framework that the project has, or else for Express. */
export function serverAdvice({ packages }: TargetProject, dir: string): string {
  const installed = FRAMEWORKS.find(({ name }) => packages.includes(name));
  const { name, imports, app } = installed ?? FRAMEWORKS[0];
  const code = [
    `import ${imports} from "${name}";`,
    'import { createViews } from "lectern";',
    `import lectern from "lectern/${name}";`,
    'import { loadTemplates } from "lectern/node";',
    "",
    `const views = createViews(await loadTemplates(${literal(dir)}));`,
    ...app,
  ];
  const install = installed ? "" : `, after npm install ${name}`;
  return [`Serve it from an ES module${install}:`, "", ...indent(code)].join("\n");
}
