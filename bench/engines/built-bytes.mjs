import * as built from "./built.mjs";

export const prepare = (page) => built.prepare(page, "renderBytes");
