import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import { posts } from "../data.js";
import type FeedPresenter from "./feed.xml.presenter.js";

export const atom: Preview<PropsOf<typeof FeedPresenter>> = { props: { posts, origin: "https://example.com" } };
