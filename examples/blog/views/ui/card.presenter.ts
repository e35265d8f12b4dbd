import type { Html } from "lectern";

export type Props = {
  /** The card's heading. */
  title: string;
  /** Makes the heading a link. */
  href?: string;
  /** What stands under the heading. */
  content: Html;
};
