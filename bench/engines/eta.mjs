import { Eta } from "eta";
import { preparing } from "./scriptlets.mjs";

const eta = new Eta({ autoEscape: true, autoTrim: false, useWith: false, debug: false, cache: true });

export const prepare = preparing((source) => eta.compile(source).bind(eta), "~");
