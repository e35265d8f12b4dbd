import type { PropRow } from "../../../src/preview/model.js";

export type Props = { heading: string; rows: PropRow[] };
