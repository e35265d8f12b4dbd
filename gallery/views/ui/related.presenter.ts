import type { Html } from "lectern";
import type { Related } from "../../../src/preview/model.js";

export type Props = { heading: string; views: Related[]; content: Html };
