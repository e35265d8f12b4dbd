import { once } from "node:events";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import express from "express";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../support/browser.js";
import { eventually, lectern, output } from "../support/command.js";
import { makeProject, writeFiles } from "../support/folder.js";
import { APP, FLAGS, startGallery } from "../support/preview.js";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(address) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  onTestFinished(() => page.close());
  await page.goto(address);
  const frame = page.frameLocator("iframe");
  const reads = (locator, text) => eventually(async () => expect(await locator.innerText()).toMatch(text));
  return {
    page,
    frame,
    errors,
    hash: () => new URL(page.url()).hash,
    shows: (text) => reads(frame.locator("body"), text),
    says: (selector, text) => reads(page.locator(selector), text),
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
  };
}

const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);

it("navigates by mouse, search, keyboard and history", async () => {
  const { page, hash, shows, says, errors } = await open(await startGallery(makeProject(APP)));
  await shows("Save");
  expect(hash()).toBe("#/ui/button/save");
  await says(".description", "The usual one.");
  await page.getByRole("link", { name: "cancel" }).click();
  await shows("Cancel");
  await page.keyboard.press("ArrowUp");
  await shows("Save");
  await page.goBack();
  await shows("Cancel");

  await page.keyboard.press("/");
  await page.keyboard.type("home ger");
  expect(await page.locator("#tree a:visible").allInnerTexts()).toEqual(["german"]);
  await page.keyboard.press("Enter");
  await shows("Grüß dich");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  expect(await page.locator("#tree a:visible").count()).toBe(0);

  await page.fill("#search", "bare");
  await page.keyboard.press("Enter");
  await says(".starter", /views\/bare\.preview\.ts.*firstName: "Sample firstName"/s);
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.isVisible("#tree")).toBe(false);
  await page.click("#menu");
  expect(await page.isVisible("#tree")).toBe(true);
  expect(errors).toEqual([]);
});

it("has a switch for width, locale, layout, format, theme and tab, and keeps each in the URL", async () => {
  const { page, frame, hash, shows, says, press } = await open(`${await startGallery(makeProject(APP))}#/home/plain`);
  const width = (pixels) =>
    eventually(async () => expect((await page.locator("iframe").boundingBox()).width).toBe(pixels));
  await shows(/Site\s+Hello/);
  await press("Tablet");
  await width(768);
  await press("Phone");
  await page.selectOption("#locale", "de");
  await page.getByRole("switch", { name: "Layout" }).click();
  await page.getByRole("tab", { name: "Output" }).click();
  await press("Light or dark");
  expect(hash()).toBe("#/home/plain?width=phone&locale=de&layout=off&tab=output&theme=dark");
  await page.reload();
  await shows(/^Grüß dich/);
  await width(375);
  await says("#output", '<h1>Grüß dich</h1><img src="/dot.svg">');
  expect(await colourOf(frame.locator("button"))).toBe("rgb(200, 0, 0)");
  expect(await colourOf(page.locator("body"))).toBe("rgb(228, 230, 236)");

  await page.getByRole("link", { name: "welcome" }).click();
  await shows("Grüß dich, A & B");
  await says(".plain", "Grüß dich, A & B");
  const visible = (...expected) =>
    eventually(async () => expect([await page.isVisible("iframe"), await page.isVisible(".plain")]).toEqual(expected));
  await visible(true, true);
  await press("Text");
  await visible(false, true);
  await press("HTML");
  await visible(true, false);

  await page.getByRole("tab", { name: "Calls" }).click();
  await page.locator("#calls").getByRole("link", { name: "ui/button presenter" }).click();
  await says("#calls", /Called by\s+home\s+render tag\s+mail\s+presenter/);
  await page.getByRole("tab", { name: "Props" }).click();
  await says("#props", /label required\s+string\s+The text on it\.\s+'Save'\s+Slot.*hint\s+Html/s);
  await page.getByRole("tab", { name: "Template" }).click();
  await says("#template", APP["views/ui/_button.lectern"]);
});

it("shows each save, and an error until it is mended", async () => {
  const root = makeProject(APP);
  const { page, frame, shows, says } = await open(await startGallery(root));
  await shows("Save");
  writeFiles(root, { "views/ui/_button.lectern": "<button><<lable>></button>" });
  await says("[role=alert]", /1 \| <button><<lable>>.*\^{5} Did you mean "label"\?/s);
  await says("#props", "'Save'");
  await says("#tree summary:has(.broken)", "button");
  writeFiles(root, { "views/ui/_button.lectern": '<button>[<<label>>]</button><a href="<<label>>"></a>' });
  await shows("[Save]");
  expect(await page.locator("[role=alert], .broken").count()).toBe(0);

  writeFiles(root, { "public/site.css": "button { color: rgb(0, 0, 200) }" });
  await eventually(async () => expect(await colourOf(frame.locator("button"))).toBe("rgb(0, 0, 200)"));
  writeFiles(root, { "views/ui/button.presenter.ts": "export type Props = {\n/** New. */\nlabel: string };" });
  await says("#props", "New.");
  writeFiles(root, { "views/ui/button.preview.ts": 'export const risky = { props: { label: "javascript:go()" } };' });
  await page.getByRole("link", { name: "risky" }).click();
  await says(".notices", /_button\.lectern:1:\d+ rejected a value that is not a safe URL\s+javascript:go\(\)/);
});

const UNRULY = {
  "views/bare.lectern": `<style>* { color: rgb(1, 2, 3) !important }</style><p><<first_name>></p><input>
<script>document.querySelector("input").focus()</script>
<script>try { parent.document.body.remove() } catch { document.body.append("kept out") }</script>`,
  "views/bare.preview.ts": '/** <b id="made">x</b> */\nexport const unruly = { props: { firstName: "<b id=made>" } };',
};

async function expectIsolation({ page, shows, says }) {
  await page.getByRole("link", { name: "unruly" }).click();
  await shows("kept out");
  await says("#tree a:focus", "unruly");
  await says("#props", "<b id=made>");
  expect(await page.locator("#made").count()).toBe(0);
  expect(await colourOf(page.locator("h1"))).not.toBe("rgb(1, 2, 3)");
}

it("keeps an example's scripts and styles in its frame, and shows props and sources as text", async () => {
  await expectIsolation(await open(await startGallery(makeProject({ ...APP, ...UNRULY }))));
});

it("exports a gallery that opens from a folder and from any path of a host", async () => {
  const root = makeProject({ ...APP, ...UNRULY });
  output(lectern(root, "preview", "views", "--out", "out", ...FLAGS));
  const moved = join(root, "moved here");
  renameSync(join(root, "out"), moved);
  const server = express().use("/deep/path", express.static(moved)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());

  for (const address of [
    pathToFileURL(join(moved, "index.html")),
    `http://127.0.0.1:${server.address().port}/deep/path/`,
  ]) {
    const gallery = await open(`${address}#/home/plain`);
    const { page, frame, shows, errors } = gallery;
    await shows(/Site\s+Hello/);
    await page.selectOption("#locale", "de");
    await page.getByRole("switch", { name: "Layout" }).click();
    await shows(/^Grüß dich/);
    await eventually(async () => expect(await frame.locator("img").evaluate((image) => image.naturalWidth)).toBe(7));
    const background = await frame.locator("button").evaluate((button) => getComputedStyle(button).backgroundImage);
    expect(background).toContain("lectern-gallery/public/dot.svg");
    await expectIsolation(gallery);
    expect(errors).toEqual([]);
  }
});
