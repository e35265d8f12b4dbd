import members from "pluralize";

export const pluralize = (): Pick<typeof members, "plural" | "singular"> => members;
