import { type Command, EXIT } from "../command.js";
import { print } from "../terminal.js";
import { addFiles, JS_FLAG, namesakes, readProject, source } from "./project.js";
import { readFields } from "./request.js";
import { presenterSource } from "./views.js";

const LAYOUT = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title><<content.title>></title>
  </head>
  <body>
    <<content>>
  </body>
</html>
`;

const HOME_MEMBERS = [
  'static layout = "layouts/application";',
  'static defaults = { name: "world" };',
  "",
  "setup() {",
  '  this.context.contentFor("title", "Home");',
  "}",
];

export const init: Command<typeof JS_FLAG> = {
  summary: "Makes a views folder with a layout and a first page",
  operands: ["[dir]"],
  flags: JS_FLAG,
  run([dir = "views"], { js }) {
    const project = readProject(js);
    const presenter = presenterSource(project, "HomePresenter", readFields(["name"]), { members: HOME_MEMBERS });
    addFiles(
      {
        [`${dir}/layouts/application.lectern`]: LAYOUT,
        [`${dir}/home.lectern`]: source("<h1>Hello, <<name>>!</h1>"),
        [`${dir}/home.presenter.${project.extension}`]: presenter,
      },
      namesakes(dir, ["layouts/application", "home"]),
    );
    const where = /(^|[\\/])views[\\/]?$/.test(dir) ? "" : ` --views-dir ${dir}`;
    print(process.stdout, `\nCheck it:  npx lectern check ${dir}`);
    print(process.stdout, `Render it: npx lectern render ${dir}/home.lectern${where}`);
    return EXIT.clean;
  },
};
