import { isPresenterPath } from "../../node/folder.js";
import { type Command, columns, EXIT, misuse, offer } from "../command.js";
import { print } from "../terminal.js";
import { component, renderTag } from "./component.js";
import { addFiles, JS_FLAG, namesakes, readProject, type Scaffold } from "./project.js";
import { type Request, readRequest } from "./request.js";
import { testCommand } from "./test-file.js";
import { action, form, observer, schemaLibrary, service } from "./toolkits.js";
import { util } from "./util.js";
import { presenter, view } from "./views.js";

interface Kind {
  readonly summary: string;
  /** The default of --dir. */
  readonly dir: string;
  /** The test comes last. */
  readonly scaffold: (request: Request) => Scaffold;
  /** Returns an example of a tag that uses the new file. */
  readonly usage?: (request: Request) => string;
  readonly hasSchema?: boolean;
}

const KINDS = new Map<string, Kind>([
  ["view", { summary: "A template and its presenter", dir: "views", scaffold: view }],
  [
    "component",
    { summary: "A partial for render tags, and its Props", dir: "views", scaffold: component, usage: renderTag },
  ],
  ["presenter", { summary: "A presenter alone, which blocks find by its name", dir: "views", scaffold: presenter }],
  ["form", { summary: "A form and its schema", dir: "forms", scaffold: form, hasSchema: true }],
  ["action", { summary: "An action and its schema", dir: "actions", scaffold: action, hasSchema: true }],
  ["service", { summary: "A group of actions with shared input", dir: "services", scaffold: service, hasSchema: true }],
  ["observer", { summary: "A model's events and a hook on them", dir: "observers", scaffold: observer }],
  ["util", { summary: "A plain function", dir: "utils", scaffold: util }],
]);

const FLAGS = { dir: { value: "<dir>", help: "The folder for the code. Tests go under test/" }, ...JS_FLAG } as const;

export const generate: Command<typeof FLAGS> = {
  summary: "Adds a view or another kind of file, with a test",
  operands: ["<kind>", "<name>", "[props…]"],
  flags: FLAGS,
  details: [
    "Kinds:",
    ...columns([...KINDS].map(([name, { summary, dir }]) => [name, `${summary}, in ${dir}/`])),
    "",
    "A prop is a string unless it has a type: title count:number draft:boolean",
    "A component's prop named content is a slot, which takes the body of the render tag.",
  ],
  run([word = "", name = "", ...fields], values) {
    const kind = KINDS.get(word);
    if (!kind) throw misuse(`There is no kind "${word}".`, offer(word, [...KINDS.keys()]));
    const request = readRequest(readProject(values.js), values.dir ?? kind.dir, name, fields);
    const scaffold = kind.scaffold(request);
    const clashes = kind.dir === "views" ? namesakes(request.dir, [request.name]) : [];
    // A presenter may be added to a template that has none.
    addFiles(scaffold, word === "presenter" ? clashes.filter(isPresenterPath) : clashes);
    const library = schemaLibrary(request).name;
    const needed = kind.hasSchema && !request.project.packages.includes(library);
    print(process.stdout, needed ? `\nIt needs a schema library: npm install ${library}` : "");
    if (kind.usage) print(process.stdout, `Use it:  ${kind.usage(request)}`);
    print(process.stdout, `Test it: ${testCommand(request.project, Object.keys(scaffold).at(-1) as string)}`);
    return EXIT.clean;
  },
};
