import type { IconName } from "./icon.presenter.js";

// A component with no logic needs no class.
export type Props = {
  /** The text on the button. */
  label: string;
  /** A quiet button has no fill. */
  variant?: "quiet";
  /** Makes it a link. */
  href?: string;
  /** The id of a modal that it opens. */
  opens?: string;
  /** An icon before the label. */
  icon?: IconName;
};
