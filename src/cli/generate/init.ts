import { type Command, EXIT } from "../command.js";
import { print } from "../terminal.js";
import { propsSource } from "./component.js";
import { addFiles, JS_FLAG, namesakes, readProject, source } from "./project.js";
import { readFields } from "./request.js";
import { serverAdvice } from "./server.js";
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

const HOME = `<<#slot title>>Home<</slot>>
<h1>Hello, <<name>>!</h1>
<<render ui/button href="/" :label="Start again, <<name>>">>
`;

const HOME_MEMBERS = [
  'static layout = "layouts/application";',
  'static defaults = { name: "world" };',
  'static exposes = ["name"];',
];

export const init: Command<typeof JS_FLAG> = {
  summary: "Makes a views folder with a layout, a first page and a component",
  operands: ["[dir]"],
  flags: JS_FLAG,
  run([dir = "views"], { js }) {
    const project = readProject(js);
    const presenter = presenterSource(project, "HomePresenter", readFields(["name"]), { members: HOME_MEMBERS });
    addFiles(
      {
        [`${dir}/layouts/application.lectern`]: LAYOUT,
        [`${dir}/home.lectern`]: HOME,
        [`${dir}/home.presenter.${project.extension}`]: presenter,
        [`${dir}/ui/_button.lectern`]: source('<a class="button" href="<<href>>"><<label>></a>'),
        [`${dir}/ui/button.presenter.${project.extension}`]: propsSource(project, readFields(["label", "href"])),
      },
      namesakes(dir, ["layouts/application", "home", "ui/button"]),
    );
    const where = /(^|[\\/])views[\\/]?$/.test(dir) ? "" : ` --views-dir ${dir}`;
    print(process.stdout, `\nCheck it:  npx lectern check ${dir}`);
    print(process.stdout, `Render it: npx lectern render ${dir}/home.lectern${where}`);
    print(process.stdout, serverAdvice(project, dir));
    return EXIT.clean;
  },
};
