// One form, as a user of each library would write it.
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";

export const schemas = {
  zod: z.object({
    name: z.string().min(1),
    email: z.email().optional(),
    age: z.number().int(),
    height: z.number().nullable(),
    born: z.date().optional(),
    visits: z.bigint().optional(),
    admin: z.boolean(),
    news: z.boolean().default(true),
    role: z.enum(["reader", "chief_editor"]).default("reader"),
    scores: z.array(z.number()),
    topics: z.array(z.enum(["art", "law"])),
    address: z.object({ city: z.string().min(1), zip: z.number() }).optional(),
    items: z.array(z.object({ count: z.number(), gift: z.boolean() })),
  }),
  mini: mini.object({
    name: mini.string().check(mini.minLength(1)),
    email: mini.optional(mini.email()),
    age: mini.int(),
    height: mini.nullable(mini.number()),
    born: mini.optional(mini.date()),
    visits: mini.optional(mini.bigint()),
    admin: mini.boolean(),
    news: mini._default(mini.boolean(), true),
    role: mini._default(mini.enum(["reader", "chief_editor"]), "reader"),
    scores: mini.array(mini.number()),
    topics: mini.array(mini.enum(["art", "law"])),
    address: mini.optional(mini.object({ city: mini.string().check(mini.minLength(1)), zip: mini.number() })),
    items: mini.array(mini.object({ count: mini.number(), gift: mini.boolean() })),
  }),
  valibot: v.object({
    name: v.pipe(v.string(), v.minLength(1)),
    email: v.optional(v.pipe(v.string(), v.email())),
    age: v.pipe(v.number(), v.integer()),
    height: v.nullable(v.number()),
    born: v.optional(v.date()),
    visits: v.optional(v.bigint()),
    admin: v.boolean(),
    news: v.optional(v.boolean(), true),
    role: v.optional(v.picklist(["reader", "chief_editor"]), "reader"),
    scores: v.array(v.number()),
    topics: v.array(v.picklist(["art", "law"])),
    address: v.optional(v.object({ city: v.pipe(v.string(), v.minLength(1)), zip: v.number() })),
    items: v.array(v.object({ count: v.number(), gift: v.boolean() })),
  }),
  arktype: type({
    name: "string > 0",
    "email?": "string.email",
    age: "number.integer",
    height: "number | null",
    "born?": "Date",
    "visits?": "bigint",
    admin: "boolean",
    news: "boolean = true",
    role: "'reader' | 'chief_editor' = 'reader'",
    scores: "number[]",
    topics: "('art' | 'law')[]",
    "address?": { city: "string > 0", zip: "number" },
    items: type({ count: "number", gift: "boolean" }).array(),
  }),
};

/** A post from its lines, which need no percent-encoding. */
export const post = (...lines) => new URLSearchParams(lines.map((line) => line.split(/=(.*)/s, 2)));
