import KeyvRedis from "@keyv/redis";
import Keyv from "keyv";
import { expect, it, onTestFinished, vi } from "vitest";
import { startRedis } from "../support/redis.js";
import { counted, make } from "../support/views.js";

it("shares entries between servers through Redis, and outlives it", async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const onCacheError = vi.fn();
  const stores = [];
  const server = (id, source = "<<id>><<n>>") => {
    const store = new KeyvRedis(redis.url);
    stores.push(store);
    const methods = {
      id() {
        this.context.contentFor("title", `by ${id}`);
        return id;
      },
      cacheDuration: () => 60,
    };
    const sources = { page: counted(source, methods), "layouts/a": "<<content.title>>: <<content>>" };
    return make(sources, { layout: "layouts/a", cache: new Keyv(store), cacheTimeout: 3000, onCacheError });
  };
  onTestFinished(() => Promise.allSettled(stores.map((store) => store.disconnect(true))));

  const [a, b, newer] = [server("a"), server("b"), server("c", "<<id>>!")];
  expect(await a.renderAsync("page")).toBe("by a: a1");
  expect(await b.renderAsync("page")).toBe("by a: a1");
  expect(await newer.renderAsync("page")).toBe("by c: c!");
  const client = await stores[0].getClient();
  const keys = await client.keys("*");
  expect(keys).toHaveLength(2);
  expect(await client.ttl(keys[0])).toBeGreaterThan(0);
  expect(onCacheError).not.toHaveBeenCalled();

  await redis.stop();
  expect(await b.renderAsync("page")).toBe("by b: b1");
  expect(onCacheError).toHaveBeenCalled();
});
