import type { Preview } from "lectern/testing";
import type { Props } from "./button.presenter.js";

export const primary: Preview<Props> = { props: { label: "Add a comment", icon: "comment" } };

/** For an action that matters less than the one beside it. */
export const quiet: Preview<Props> = { props: { label: "Cancel", variant: "quiet" } };

export const link: Preview<Props> = { props: { label: "Back to the posts", href: "/en/", icon: "back" } };
