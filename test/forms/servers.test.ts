// The bodies that real servers hand over, each with its own idea of lists and of a missing body.
import { once } from "node:events";
import express from "express";
import { Hono } from "hono";
import { defineForm } from "lectern/forms";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { post } from "./schemas.js";

const row = z.object({ count: z.number() });
const form = defineForm(
  "order",
  z.object({
    name: z.string(),
    items: z.array(row),
    byId: z.record(z.string(), row).optional(),
    photo: z.file().optional(),
  }),
);

const answer = async (body) => {
  const { value, errors } = await form.parse(body);
  return { value, errors };
};

async function viaExpress(extended, body) {
  const app = express().use(express.urlencoded({ extended }));
  app.post("/", async (request, response) => response.json(await answer(request.body)));
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return (await fetch(`http://127.0.0.1:${server.address().port}`, { method: "POST", body })).json();
}

async function viaHono(body) {
  const app = new Hono().post("/", async (c) => c.json(await answer(await c.req.parseBody({ all: true }))));
  return (await app.request("/", { method: "POST", body })).json();
}

const BY_ID = post("order[name]=a", "order[byId][3][count]=1", "order[byId][7][count]=2");
const byId = { 3: { count: 1 }, 7: { count: 2 } };

describe("a record with numbers for keys", () => {
  it("keeps them where the parser does", async () => {
    expect((await viaExpress(false, BY_ID)).value.byId).toEqual(byId);
    expect((await viaHono(BY_ID)).value.byId).toEqual(byId);
  });

  it("keeps them in an array with holes, as Multer gives", async () => {
    const holes = Object.assign([], { 3: { count: "1" }, 5000: { count: "2" } });
    const { value } = await form.parse({ order: { name: "a", byId: holes } });
    expect(value.byId).toEqual({ 3: { count: 1 }, 5000: { count: 2 } });
    expect((await form.parse({ order: { name: "a", items: holes } })).errors[""][0]).toContain("index above 999");
  });

  it("is an error where the parser has renumbered them", async () => {
    expect(await viaExpress(true, BY_ID)).toEqual({ errors: { byId: [expect.stringContaining("does not fit")] } });
  });
});

it.each([true, false])("reads rows behind Express with extended: %s", async (extended) => {
  const body = post("order[name]=Zoë", "order[items][2][count]=1", "order[items][300][count]=2");
  expect((await viaExpress(extended, body)).value).toEqual({ name: "Zoë", items: [{ count: 1 }, { count: 2 }] });
});

it("refuses a post whose body the server did not read, without throwing", async () => {
  const errors = { "": ["The form was refused: the server read no fields from it."] };
  expect(await viaExpress(false, undefined)).toEqual({ errors });
  expect(await viaExpress(false, "plain text")).toEqual({ errors });
  for (const body of ["plain text", null, 5]) expect((await answer(body)).errors).toEqual(errors);
});

it("takes an empty Buffer for no file, and keeps none in what was typed", async () => {
  expect((await form.parse({ name: "a", photo: Buffer.alloc(0) })).value).toEqual({ name: "a", items: [] });
  expect((await form.parse({ name: "a", photo: Buffer.from("x") })).typed).toEqual({ name: "a", items: [], byId: {} });
});
