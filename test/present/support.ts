import { User } from "./fixtures/shop.js";

export const makeProduct = (changes = {}) => ({
  name: "Lamp <1>",
  price: 10,
  publishedAt: new Date("2024-12-25T14:35:00Z"),
  summary: "  Bright  ",
  owner: new User(),
  reviews: [{ stars: 4, replies: [{ stars: 1 }] }, { stars: 5 }],
  cost: 3,
  ...changes,
});

/** Intl's no-break spaces, which differ between versions of ICU, as plain ones. */
export const spaced = (text) => text.replace(/[\u00a0\u202f]/g, " ");
