import { defineAction } from "lectern/actions";
import { defineForm } from "lectern/forms";
import { z } from "zod";
import { findPost, saveComment } from "./data.js";

// The messages are keys of the translations.
const fields = z.object({
  name: z.string("errors.name").trim().min(1, "errors.name").max(60, "errors.long"),
  body: z.string("errors.body").trim().min(1, "errors.body").max(1000, "errors.long"),
});

export const commentForm = defineForm("comment", fields);

export const addComment = defineAction({
  name: "addComment",
  input: fields.extend({ slug: z.string() }),
  run({ slug, name, body }, { outcome }) {
    const post = findPost(slug);
    if (!post) return outcome("missing");
    if (post.comments.some((comment) => comment.name === name && comment.body === body)) return outcome("duplicate");
    return saveComment(post, name, body);
  },
});
