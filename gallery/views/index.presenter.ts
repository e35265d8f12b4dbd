export type { Shell as Props } from "../../src/preview/model.js";
