// Made-up data, held in memory. A real app has its database here.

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
};

const alice: Author = { name: "Alice Example", email: "alice@example.com" };
const bob: Author = { name: "Bob Sample", email: "bob@example.com" };

function comment(name: string, day: string, body: string, ...replies: Comment[]): Comment {
  return { name, body, writtenAt: new Date(day), replies };
}

function post(author: Author, day: string, slug: string, title: string, tags: string[], ...paragraphs: string[]): Post {
  return { slug, title, paragraphs, tags, author, publishedAt: new Date(day), comments: [] };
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
