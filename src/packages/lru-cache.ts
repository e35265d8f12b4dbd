import { LRUCache } from "lru-cache";

const members = { LRUCache };

export const lruCache = (): typeof members => members;
