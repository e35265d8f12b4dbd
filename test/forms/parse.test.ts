import { defineForm } from "lectern/forms";
import { describe, expect, it } from "vitest";
import { post, schemas } from "./schemas.js";

const LEAST = ["user[name]=Ann", "user[age]=30"];
const EMPTY = { height: null, admin: false, news: false, role: "reader", scores: [], topics: [], items: [] };

describe.each(Object.entries(schemas))("with %s", (_, schema) => {
  const form = defineForm("user", schema);
  const whole = post(
    "_csrf=token",
    "user[name]= Ann ",
    "user[email]=ann@example.com",
    "user[age]= 30 ",
    "user[height]=1.75",
    "user[born]=1990-02-28",
    "user[visits]=9007199254740993",
    "user[admin]=0",
    "user[admin]=on",
    "user[role]=chief_editor",
    "user[scores]=1",
    "user[scores]=-2e3",
    "user[topics][]=",
    "user[topics][]=law",
    "user[address][city]=Oslo",
    "user[address][zip]=150",
    "user[address][extra]=dropped",
    "user[items][10][count]=2",
    "user[items][2][count]=1",
    "user[items][2][gift]=true",
    "user[owner]=dropped",
  );
  const value = {
    name: " Ann ",
    email: "ann@example.com",
    age: 30,
    height: 1.75,
    born: new Date("1990-02-28T00:00Z"),
    visits: 9007199254740993n,
    admin: true,
    news: false,
    role: "chief_editor",
    scores: [1, -2000],
    topics: ["law"],
    address: { city: "Oslo", zip: 150 },
    items: [
      { count: 1, gift: true },
      { count: 2, gift: false },
    ],
  };

  it("gives the same value for each kind of body", async () => {
    const data = new FormData();
    for (const [name, text] of whole) data.append(name, text);
    // workerd's FormData has no string tag under an old compatibility date.
    const untagged = Object.defineProperty(new FormData(), Symbol.toStringTag, { value: undefined });
    for (const [name, text] of whole) untagged.append(name, text);
    const flat = Object.fromEntries([...whole.keys()].map((name) => [name, whole.getAll(name)]));
    for (const body of [whole, data, untagged, flat, { user: value }, value]) {
      const state = await form.parse(body);
      expect(state.errors).toEqual({});
      expect(state.valid).toBe(true);
      expect(state.value).toEqual(value);
    }
  });

  it("takes empty and absent fields alike as missing", async () => {
    const names = ["[email]", "[height]", "[born]", "[visits]", "[role]", "[address][city]", "[address][zip]"];
    for (const body of [post(...LEAST), post(...LEAST, ...names.map((name) => `user${name}=`))]) {
      expect((await form.parse(body)).value).toStrictEqual({ name: "Ann", age: 30, ...EMPTY });
    }
  });

  it("keys errors by field, and keeps what was typed", async () => {
    const state = await form.parse(
      post("user[name]=", "user[age]=", "user[height]=1,75", "user[address][zip]=1", "user[items][7][count]=x"),
    );
    expect(state).toMatchObject({ valid: false, value: undefined });
    expect(Object.keys(state.errors).sort()).toEqual(["address.city", "age", "height", "items.0.count", "name"]);
    expect(state.errors["items.0.count"]).toEqual(["Enter a number such as 1234.5, with no separators."]);
    expect(state.typed).toMatchObject({ name: "", height: "1,75", address: { zip: "1" }, items: [{ count: "x" }] });
  });

  it.each([
    ...["1,000", "1 000", "0x10", "1.2.3", "Infinity", "1e999", "12px", "9007199254740993"].map((x) => ["height", x]),
    ...["03/04/2030", "2030-02-30", "2030-13-01", "30-01-02", "2030-01-02T10:00", "1", "2030-01-02T10:00+99:00"].map(
      (text) => ["born", text],
    ),
    ["age", "1.000"],
    ["visits", "1.5"],
    ["admin", "maybe"],
    ["role", "owner"],
  ])("does not guess at %s = %s", async (name, text) => {
    const state = await form.parse({ name: "Ann", age: "30", [name]: text });
    expect(Object.keys(state.errors)).toEqual([name]);
  });

  it.each([
    ["user[name]=Bo", "name"],
    ["user[email][a]=x", "email"],
    ["user[address]=Oslo", "address"],
    ["user[scores][a]=1", "scores"],
  ])("reports %s, which does not fit", async (line, name) => {
    expect(Object.keys((await form.parse(post(...LEAST, line))).errors)).toEqual([name]);
  });
});
