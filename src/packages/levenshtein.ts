import { distance } from "fastest-levenshtein";

const members = { distance };

export const levenshtein = (): typeof members => members;
