export type { Panel as Props } from "../../src/preview/model.js";
