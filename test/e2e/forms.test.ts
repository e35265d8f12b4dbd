// Values go through real controls in Chromium, are submitted with the browser's validation on, and are parsed again.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import fc from "fast-check";
import { render } from "lectern";
import { defineForm } from "lectern/forms";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { launchChromium } from "../support/browser.js";

const DAY = 86_400_000;
const integers = (min, max) => fc.noBias(fc.integer({ min, max }));
const dates = (unit, min, max) => integers(min, max).map((count) => new Date(count * unit));
const textOf = (characters) => fc.string({ minLength: 1, maxLength: 5, unit: fc.constantFrom(...characters) });
const line = textOf(" <>&\"'+%=aé😀");
const days = dates(DAY, -700_000, 2_900_000);
const role = z.enum(["reader", "chief editor"]);
const roles = fc.constantFrom(...role.options);

/** Instants around the clock changes of 2030 in the zones below, midnights in UTC, and any since before standard time. */
const CHANGES = ["03-10T07:00", "11-03T06:00", "03-31T01:00", "10-27T01:00", "04-06T15:00", "10-05T15:30"];
const instants = fc.oneof(
  fc
    .tuple(fc.constantFrom(...CHANGES), integers(-4, 4))
    .map(([change, quarters]) => new Date(Date.parse(`2030-${change}Z`) + quarters * 900_000)),
  dates(DAY, 0, 30_000),
  dates(60_000, 0, 40_000_000),
  dates(1, -4e12, 4e12),
);

/** By field: its schema, its values, and its tags, in which `$` stands for its name. */
const FIELDS = {
  text: [z.string(), line, "<<input.$>>"],
  search: [z.string(), line, "<<input.$ type=search>>"],
  tel: [z.string(), line, "<<input.$ type=tel>>"],
  hidden: [z.string(), textOf("a \n"), "<<input.$ type=hidden>>"],
  area: [z.string().max(5), textOf("\n <&a"), "<<textarea.$>>"],
  email: [z.email(), textOf("a1+_").map((text) => `a${text}@mail.test`), "<<input.$>>"],
  url: [z.url(), textOf("a&=%+é").map((text) => `https://site.test/?${text}`), "<<input.$>>"],
  color: [z.string(), fc.constantFrom("#00ff7f", "#000000", "teal"), "<<input.$ type=color>>"],
  integer: [z.int(), fc.maxSafeInteger(), "<<input.$>>"],
  number: [
    z.number().nullable(),
    fc.option(fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0)),
    "<<input.$>>",
  ],
  bigint: [z.bigint(), fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n }), "<<input.$>>"],
  range: [z.number(), integers(-4000, 4000).map((n) => n / 20), "<<input.$ type=range>>"],
  share: [z.number(), integers(0, 100).map((n) => n / 100), "<<input.$ type=range min=0 max=1>>"],
  box: [z.boolean(), fc.boolean(), "<<input.$>>"],
  boxes: [
    z.array(z.boolean()).length(3),
    fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
    "<<input.$.0>><<input.$.1>><<input.$.2>>",
  ],
  rights: [
    z.record(z.enum(["read", "write"]), z.boolean()),
    fc.record({ read: fc.boolean(), write: fc.boolean() }),
    "<<input.$.read>><<input.$.write>>",
  ],
  select: [role.nullable(), fc.option(roles), "<<select.$>>"],
  multiple: [z.array(role), fc.subarray(role.options), "<<select.$>>"],
  checkboxes: [z.array(role), fc.subarray(role.options), "<<checkboxes.$>>"],
  radios: [role, roles, "<<radios.$>>"],
  radio: [role, roles, '<<input.$ type=radio value=reader>><<input.$ type=radio value="chief editor">>'],
  day: [z.date(), days, "<<input.$ type=date>>"],
  month: [
    z.date(),
    days.map((day) => new Date(day.getTime() - (day.getUTCDate() - 1) * DAY)),
    "<<input.$ type=month>>",
  ],
  week: [z.date(), integers(-9000, 9000).map((week) => new Date((week * 7 + 4) * DAY)), "<<input.$ type=week>>"],
  time: [z.date(), fc.oneof(dates(60_000, 0, 1439), dates(1, 0, DAY - 1), instants), "<<input.$ type=time>>"],
  timeText: [
    z.iso.time(),
    dates(1000, 0, 86_399).map((date) => date.toISOString().slice(11, 19)),
    "<<input.$ type=time>>",
  ],
  dayText: [z.iso.date(), days.map((day) => day.toISOString().slice(0, 10)), "<<input.$>>"],
  instant: [z.date(), instants, "<<input.$>>"],
  instants: [z.array(z.date()), fc.array(instants, { maxLength: 2 }), "<<input.$>>"],
};

const column = (at) => Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, field[at]]));
const ROW = Object.entries(column(2)).map(([name, tags]) => tags.replaceAll("$", name));

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Serves a form to a browser whose own zone is unrelated to the form's. */
async function open(form, body, enctype = "application/x-www-form-urlencoded") {
  let shown;
  let posted;
  async function fetch(request) {
    if (request.method === "POST") posted = await form.parse(await request.formData());
    const controls = render(body, new form.Presenter({ form: shown }));
    const button = '<input type="image" name="f[go]" alt="Save">';
    const html =
      request.method === "POST"
        ? ""
        : `<form method="post" action="/saved" enctype="${enctype}">${button}${controls}</form>`;
    return new Response(`<!doctype html>${html}`, { headers: { "content-type": "text/html; charset=utf-8" } });
  }
  const server = serve({ fetch, hostname: "127.0.0.1", port: 0, overrideGlobalObjects: false });
  await once(server, "listening");
  const page = await browser.newPage({ timezoneId: "Asia/Tokyo" });
  onTestFinished(async () => {
    await page.close();
    server.close();
  });

  async function submit(state, edit) {
    shown = state;
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await edit?.(page);
    const invalid = await page.$$eval("form :invalid", (all) => all.map((control) => control.outerHTML));
    expect(invalid).toEqual([]);
    await Promise.all([page.waitForURL("**/saved"), page.click("[type=image]")]);
    return posted;
  }
  return submit;
}

describe.each([
  [undefined, undefined],
  ["UTC", "multipart/form-data"],
  ["America/New_York", undefined],
  ["Europe/London", "multipart/form-data"],
  ["Australia/Lord_Howe", undefined],
  ["Pacific/Kiritimati", undefined],
])("in the zone %s", (timeZone, enctype) => {
  it("an untouched form returns the values that filled it, also when it is shown again", async () => {
    // A page holds many rows, because loading a page costs far more than a row does.
    const form = defineForm("f", z.object({ rows: z.array(z.object(column(0))) }), { timeZone });
    const submit = await open(form, `<<*rows.rows>>${ROW.join("")}<</rows.rows>>`, enctype);
    const pages = fc.array(fc.record(column(1)), { minLength: 10, maxLength: 10 });
    const property = fc.asyncProperty(pages, async (rows) => {
      const first = await submit(form.initial({ rows }));
      expect(first.errors).toEqual({});
      expect(first.value).toEqual({ rows });
      expect((await submit(first)).value).toEqual({ rows });
    });
    await fc.assert(property, { seed: 1, numRuns: 2, endOnFailure: true });
  });

  if (!timeZone) return;
  it("a typed local time is the instant at which the zone's clocks show it", async () => {
    const form = defineForm("f", z.object({ at: z.array(z.date()) }), { timeZone });
    const moments = fc.sample(dates(60_000, 20_000_000, 40_000_000), { seed: 1, numRuns: 8 });
    const submit = await open(form, moments.map((_, at) => `<<input.at.${at} type=datetime-local>>`).join(""));
    const clock = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" });
    const { value } = await submit(form.initial(), async (page) => {
      for (const [at, date] of moments.entries()) await page.fill(`#f-at-${at}`, clock.format(date).replace(" ", "T"));
    });
    expect(value).toEqual({ at: moments });
  });
});

it("reads what a visitor types, picks and uploads", async () => {
  const schema = z.object({
    note: z.string().max(5),
    password: z.string(),
    photo: z.file(),
    extra: z.file().optional(),
    role,
    week: z.date(),
    starts: z.date(),
  });
  const form = defineForm("f", schema, { timeZone: "America/New_York" });
  const body = `<<textarea.note maxlength=5>><<input.password>><<input.photo>><<input.extra>>
    <<input.role type=radio value=reader>><<label.role value=reader>>
    <<input.role type=radio value="chief editor">><<label.role value="chief editor" text=Chief>>
    <<input.week type=week>><<input.starts type=time>>`;
  const submit = await open(form, body, "multipart/form-data");
  const { value } = await submit(
    form.initial({ role: "reader", starts: new Date("2030-01-16T00:00Z") }),
    async (page) => {
      await page.locator("#f-note").pressSequentially("ab\ncdef");
      await page.fill("#f-password", " é&=+ ");
      await page.setInputFiles("#f-photo", { name: "é.txt", mimeType: "text/plain", buffer: Buffer.from("a\r\nb") });
      await page.click("text=Chief");
      await page.fill("#f-week", "2026-W53");
      await page.fill("#f-starts", "20:30");
    },
  );
  expect({ ...value, photo: [value.photo.name, await value.photo.text()] }).toEqual({
    note: "ab\ncd",
    password: " é&=+ ",
    photo: ["é.txt", "a\r\nb"],
    role: "chief editor",
    week: new Date("2026-12-28"),
    starts: new Date("2030-01-16T01:30Z"),
  });
});
