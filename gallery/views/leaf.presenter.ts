import type { Html } from "lectern";
import type { Leaf } from "../../src/preview/model.js";

export type Props = { leaf: Leaf | undefined; content: Html };
