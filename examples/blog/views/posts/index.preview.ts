import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import { posts } from "../../data.js";
import type IndexPresenter from "./index.presenter.js";

type Example = Preview<PropsOf<typeof IndexPresenter>>;

export const firstPage: Example = { props: { posts, page: 1 } };
export const lastPage: Example = { props: { posts, page: 3 } };
