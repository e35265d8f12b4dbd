import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import { posts } from "../data.js";
import type AboutPresenter from "./about.presenter.js";

export const page: Preview<PropsOf<typeof AboutPresenter>> = { props: { posts } };
