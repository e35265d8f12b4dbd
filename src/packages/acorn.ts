import { Parser, tokTypes } from "acorn";

const members = { Parser, tokTypes };

export const acorn = (): typeof members => members;
