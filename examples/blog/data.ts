// Made-up data, held in memory. A real app has its database here.
import { setTimeout } from "node:timers/promises";

export type Author = { name: string; email: string };
export type Comment = { name: string; body: string; writtenAt: Date; replies: Comment[] };
export type Post = {
  slug: string;
  title: string;
  paragraphs: string[];
  tags: string[];
  author: Author;
  publishedAt: Date;
  comments: Comment[];
  /** Goes up with each change to the post or its comments, as an `updatedAt` column would. */
  revision: number;
};

const alice: Author = { name: "Alice Example", email: "alice@example.com" };
const bob: Author = { name: "Bob Sample", email: "bob@example.com" };

function comment(name: string, day: string, body: string, ...replies: Comment[]): Comment {
  return { name, body, writtenAt: new Date(day), replies };
}

function post(author: Author, day: string, slug: string, title: string, tags: string[], ...paragraphs: string[]): Post {
  return { slug, title, paragraphs, tags, author, publishedAt: new Date(day), comments: [], revision: 1 };
}

export const featured: Post = {
  ...post(
    alice,
    "2024-05-20",
    "tea-and-cake",
    "Tea & cake, in that order",
    ["tea", "baking"],
    "Warm the pot, let the kettle rest for a minute, and only then go looking for the cake.",
    "Green leaves want water at < 80 °C. Black ones forgive almost anything, and so does a lemon sponge.",
  ),
  comments: [
    comment(
      "Carol Placeholder",
      "2024-05-21",
      "Does the rule hold for scones?",
      comment(alice.name, "2024-05-22", "Scones come first. They go cold faster than the tea."),
    ),
    comment(bob.name, "2024-05-23", "I tried it the other way round & regret it <deeply>."),
  ],
};

/** Newest first. */
export const posts: Post[] = [
  featured,
  post(bob, "2024-05-06", "slow-bread", "Bread that takes all day", ["baking"], "Mix at breakfast, bake at dusk."),
  post(alice, "2024-04-22", "mint", "Mint belongs in a pot", ["garden", "tea"], "Set free, it takes the whole bed."),
  post(bob, "2024-04-08", "rhubarb", "The first rhubarb", ["garden", "baking"], "Pull the stalks, never cut them."),
  post(alice, "2024-03-25", "cold-brew", "Tea without a kettle", ["tea"], "Cold water and one night will do it."),
  post(bob, "2024-03-11", "seed-trays", "Seeds on the windowsill", ["garden"], "Turn the tray, or they all lean."),
  post(alice, "2024-02-26", "shortbread", "Three, two, one: shortbread", ["baking"], "Flour, butter and sugar."),
];

export function findPost(slug: string): Post | undefined {
  return posts.find((post) => post.slug === slug);
}

export function saveComment(post: Post, name: string, body: string): void {
  post.comments.push({ name, body, writtenAt: new Date(), replies: [] });
  post.revision += 1;
}

/** Slow on purpose: it stands for a search service. */
export async function findRelated(post: Post): Promise<Post[]> {
  await setTimeout(800);
  return posts.filter((other) => other !== post && other.tags.some((tag) => post.tags.includes(tag))).slice(0, 3);
}
