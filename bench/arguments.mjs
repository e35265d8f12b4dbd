// The command line, which every section reads for itself.
import { parseArgs } from "node:util";
import { DATA } from "./data.mjs";

export const OURS = ["bytes", "built-bytes", "lectern", "built", "interpreted"];
export const PEERS = ["handlebars", "mustache", "eta", "ejs", "pug", "marko", "kita"];
const ENGINES = [...OURS, ...PEERS, "unescaped"];
const FRAMEWORKS = ["express", "fastify", "hono"];

export const DEFAULT_SECTIONS = ["pages", "components", "modes", "compile", "scale", "stream"];
const SECTIONS = [...DEFAULT_SECTIONS, "load", "check", "present", "limits"];

const USAGE = `Usage: npm run bench -- [section…] [--page a,b] [--engine a,b] [--rounds n]

  section   ${SECTIONS.join(", ")}. Default: ${DEFAULT_SECTIONS.join(", ")}
  --page    ${Object.keys(DATA).join(", ")}
  --engine  ${ENGINES.join(", ")}
  --framework  ${FRAMEWORKS.join(", ")}, for "load"
  --rounds  How many times each contender is timed; "load" takes a seventh of that. Default: 21
  --against A checkout of another version, built and installed. "pages" times it too, on the pages that it has

--page narrows the sections "pages" and "load", and --engine the first.`;

function refuse(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function chosen(kind, given, known, otherwise = known) {
  const names = given?.flatMap((list) => list.split(",")) ?? [];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`There is no ${kind} "${unknown}".`);
  return names.length > 0 ? known.filter((name) => names.includes(name)) : otherwise;
}

function parse() {
  const list = { type: "string", multiple: true };
  const options = {
    page: list,
    engine: list,
    framework: list,
    against: { type: "string" },
    rounds: { type: "string", default: "21" },
    help: { type: "boolean" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = parse();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
if (!/^[1-9]\d*$/.test(values.rounds)) refuse("--rounds must be a whole number from 1.");

export const sections = chosen("section", positionals, SECTIONS, DEFAULT_SECTIONS);
export const pages = chosen("page", values.page, Object.keys(DATA));
export const engines = chosen("engine", values.engine, ENGINES);
export const rounds = Number(values.rounds);
export const { against } = values;
export const hasChosenPages = values.page !== undefined;
export const frameworks = chosen("framework", values.framework, FRAMEWORKS);
