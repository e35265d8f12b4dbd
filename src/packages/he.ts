import members from "he";
import { bundled } from "./bundled.js";

bundled.he = () => members;

export const he = (): Pick<typeof members, "decode"> => members;
