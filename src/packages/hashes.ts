import { sha256 } from "@noble/hashes/sha2.js";

const members = { sha256 };

export const hashes = (): typeof members => members;
