import type { Preview } from "lectern/testing";

export const page: Preview = {};
