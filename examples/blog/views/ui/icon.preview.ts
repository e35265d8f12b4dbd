import type { PropsOf } from "lectern/runtime";
import type { Preview } from "lectern/testing";
import type IconPresenter from "./icon.presenter.js";

export const warning: Preview<PropsOf<typeof IconPresenter>> = { props: { name: "warning" } };
