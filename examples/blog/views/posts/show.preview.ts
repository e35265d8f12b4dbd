import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import { commentForm } from "../../comments.js";
import { featured, posts } from "../../data.js";
import type ShowPresenter from "./show.presenter.js";

type Example = Preview<PropsOf<typeof ShowPresenter>>;

const props = { post: featured, form: commentForm.initial(), findRelated: async () => posts.slice(1, 3) };
const options = { locals: { csrfToken: "preview" } };

export const withComments: Example = { props, options };

/** A visitor has sent the form empty. */
export const invalidForm: Example = {
  props: { ...props, post: { ...featured, comments: [] }, form: await commentForm.parse({}) },
  options,
};
