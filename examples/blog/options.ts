import type { ViewsOptions } from "lectern";
import { translations } from "./translations.js";

/** The app and `lectern preview --config` share these. */
export default { layout: "layouts/site", translations } satisfies ViewsOptions;
