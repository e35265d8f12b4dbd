import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import { featured } from "../../data.js";
import type MailPresenter from "./comment.presenter.js";

type Example = Preview<PropsOf<typeof MailPresenter>>;

const comment = {
  name: "Bob Sample",
  body: "Does the rule hold for scones & jam?",
  writtenAt: new Date(0),
  replies: [],
};
const props = { post: featured, comment, origin: "https://example.com" };

/** What an author gets when someone comments on a post. */
export const newComment: Example = { props };
export const german: Example = { props, options: { locale: "de" } };
