/** The version in package.json; a test keeps the two the same. It is part of every cache key. */
export const VERSION = "0.2.0";
