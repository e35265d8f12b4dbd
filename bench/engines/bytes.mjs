import * as lectern from "./lectern.mjs";

export const prepare = (page) => lectern.prepare(page, "renderBytes");
