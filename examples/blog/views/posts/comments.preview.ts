import type { Preview } from "lectern/testing";
import { featured, type Post } from "../../data.js";

export const thread: Preview<{ post: Post }> = { props: { post: featured } };
export const none: Preview<{ post: Post }> = { props: { post: { ...featured, comments: [] } } };
