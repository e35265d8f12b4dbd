import members from "he";

export const he = (): Pick<typeof members, "decode"> => members;
