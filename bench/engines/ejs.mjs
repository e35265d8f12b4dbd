import ejs from "ejs";
import { preparing } from "./scriptlets.mjs";

/** No `with`, no line numbers, and no copy of the data for each render. */
const OPTIONS = { strict: true, localsName: "it", compileDebug: false, unsafePrototypeLocals: true };

export const prepare = preparing((source) => ejs.compile(source, OPTIONS), "-");
