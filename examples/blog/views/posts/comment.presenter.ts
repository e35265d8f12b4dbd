import { date, presents } from "lectern/present";
import type { Comment } from "../../data.js";

export default class CommentPresenter extends presents<Comment>("comment").exposing({
  name: true,
  body: true,
  writtenAt: date("medium"),
  replies: true,
}) {}
