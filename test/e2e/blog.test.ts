import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { VALUES } from "../../examples/blog/views/awkward.presenter.js";
import { launchChromium } from "../support/browser.js";
import { ENV, eventually } from "../support/command.js";
import { ROOT } from "../support/folder.js";

/** Starts a server in a process of its own, where it uses the built package as an app does. */
async function serve(file) {
  const child = spawn(process.execPath, ["--import", "tsx", file], { cwd: ROOT, env: { ...ENV, PORT: "0" } });
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  const closed = once(child, "close");
  const stop = () => {
    child.kill();
    return closed;
  };
  for await (const line of createInterface(child.stdout)) {
    return { origin: line.match(/http:\/\/127\.0\.0\.1:\d+/)[0], stop };
  }
  await closed;
  throw new Error(`${file} did not start:\n${errors}`);
}

let server;
let browser;

beforeAll(async () => {
  server = await serve("test/e2e/fixtures/blog-server.ts");
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

const control = async (path) =>
  expect((await fetch(`${server.origin}/test/${path}`, { method: "POST" })).ok).toBe(true);
const texts = (page, selector) => page.locator(selector).allTextContents();

/** Opens a page as a new visitor. `alerts` has what its scripts have passed to `alert`. */
async function visit(path, { locale = "en", waitUntil = "load" } = {}) {
  const context = await browser.newContext({ baseURL: server.origin, locale });
  const seen = { alerts: [], errors: [] };
  const outside = [];
  await context.route(
    (url) => url.origin !== server.origin,
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(outside).toEqual([]);
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => seen.errors.push(error.message));
  page.on("dialog", (dialog) => {
    seen.alerts.push(dialog.message());
    // The page may be gone by now.
    dialog.dismiss().catch(() => {});
  });
  return { page, response: await page.goto(path, { waitUntil }), ...seen };
}

/** Clicks, waits for the page that follows, and gives its status. */
async function follow(page, selector) {
  const [response] = await Promise.all([page.waitForNavigation(), page.click(selector)]);
  return response.status();
}

async function send(page, name, body) {
  await page.fill("#comment-name", name);
  await page.fill("#comment-body", body);
  return follow(page, "form button");
}

describe("the blog", () => {
  it("is served at the address that it prints", async () => {
    const { origin, stop } = await serve("examples/blog/server.ts");
    onTestFinished(stop);
    expect(await (await fetch(`${origin}/en/posts/mint`)).text()).toContain("Tea without a kettle");
  });

  it("pages through the posts", async () => {
    const { page } = await visit("/");
    const titles = await texts(page, ".card h2");
    expect(titles).toEqual(["Tea & cake, in that order", "Bread that takes all day", "Mint belongs in a pot"]);
    await follow(page, "[rel=next]");
    expect(await texts(page, "[aria-current]")).toEqual(["2"]);
    await follow(page, "[rel=next]");
    expect(await texts(page, ".card h2")).toEqual(["Three, two, one: shortbread"]);
    expect(await texts(page, "[rel=next]")).toEqual([]);

    await page.goto("/en/?page=many");
    expect(await texts(page, ".card h2")).toEqual(titles);
  });

  it("starts in the browser's language, and switches it on the same page, cached comments too", async () => {
    const { page } = await visit("/", { locale: "de-AT" });
    await follow(page, ".card a");
    expect(await page.getAttribute("html", "lang")).toBe("de");
    expect(await texts(page, "#comments h2, time, label")).toEqual([
      "20. Mai 2024",
      "3 Kommentare",
      "Dein Name",
      "Kommentar",
    ]);
    await follow(page, ".language");
    expect(page.url()).toBe(`${server.origin}/en/posts/tea-and-cake`);
    expect(await texts(page, "#comments h2, time")).toEqual(["May 20, 2024", "3 comments"]);
  });

  it("opens the modal, and closes it with the button in its footer", async () => {
    const { page } = await visit("/de/posts/mint");
    expect(await page.isVisible("dialog")).toBe(false);
    await page.click("[commandfor=rules]");
    expect(await page.textContent("dialog:modal p")).toContain("Alice Example liest alles.");
    await page.click("dialog button");
    expect(await page.isVisible("dialog")).toBe(false);
  });

  it("answers an unknown post with a page in its language", async () => {
    const { page, response } = await visit("/de/posts/coffee");
    expect([response.status(), await page.textContent("h1")]).toEqual([404, "Diese Seite gibt es nicht"]);
  });

  it("shows the head and the post while the slow section is still waiting", async () => {
    await control("hold");
    onTestFinished(() => control("release"));
    const { page } = await visit("/en/posts/tea-and-cake", { waitUntil: "commit" });
    await page.locator(".waiting").waitFor();
    expect(await page.title()).toBe("Tea & cake, in that order · The Kettle");
    expect(await page.locator(".comment").count()).toBe(3);
    expect(await texts(page, ".related a")).toEqual([]);
    expect(await page.evaluate("document.readyState")).toBe("loading");

    await control("release");
    await page.waitForLoadState();
    expect(await texts(page, ".related a")).toEqual(["Bread that takes all day", "Mint belongs in a pot"]);
    expect(await page.isVisible(".waiting")).toBe(false);
  });

  it("gives the e-mail as HTML and as text, with no layout", async () => {
    const comment = "I tried it the other way round & regret it <deeply>.";
    const { page } = await visit("/en/mail.html");
    expect(await page.title()).toBe("Bob Sample commented on “Tea & cake, in that order”");
    expect(await texts(page, "header, blockquote")).toEqual([comment]);
    await follow(page, "a");
    const link = page.url();
    expect(link).toBe(`${server.origin}/en/posts/tea-and-cake#comments`);

    const response = await page.goto("/en/mail.text");
    expect(response.headers()["content-type"]).toBe("text/plain; charset=utf-8");
    expect((await response.text()).split("\n\n")).toEqual([
      "Hello, Alice Example!",
      "Bob Sample commented on “Tea & cake, in that order”:",
      comment,
      `Read the comments: ${link}\n`,
    ]);
  });

  it("fills the plain-HTML page, and leaves no sample text", async () => {
    const { page } = await visit("/de/about");
    expect(await texts(page, "h1, h2")).toEqual(["Über uns", "Alice Example", "Bob Sample"]);
    expect(await page.locator("li").count()).toBe(7);
    expect(await page.content()).not.toMatch(/A sample|Another sample|data-fill|data-dummy/);
    expect(await page.evaluate("getComputedStyle(document.body).margin")).toBe("0px");
    await follow(page, "text=The first rhubarb");
    expect(page.url()).toBe(`${server.origin}/de/posts/rhubarb`);
  });
});

describe("the comment form", () => {
  it("shows its errors, and keeps what was typed", async () => {
    const { page } = await visit("/de/posts/mint");
    const body = "</textarea> & more";
    expect(await send(page, " ", body)).toBe(422);
    expect(await texts(page, ".errors li")).toEqual(["Dein Name: Gib deinen Namen ein."]);
    const described = await page.getAttribute("[aria-invalid=true]", "aria-describedby");
    expect(await texts(page, `#${described}`)).toEqual(["Gib deinen Namen ein."]);
    expect(await page.inputValue("#comment-body")).toBe(body);
    expect(await texts(page, ".comment")).toEqual([]);
  });

  it("shows a new comment, although the comments are cached", async () => {
    const { page } = await visit("/en/posts/rhubarb");
    const bodies = () => texts(page, ".comment p:not(.meta)");
    expect(await send(page, "Dan Demo", "<b>First</b>")).toBe(200);
    expect(await bodies()).toEqual(["<b>First</b>"]);

    await control("rewrite/rhubarb");
    await page.reload();
    expect(await bodies()).toEqual(["<b>First</b>"]);

    expect(await send(page, "Dan Demo", "Second")).toBe(200);
    expect(await bodies()).toEqual(["Rewritten", "Second"]);
  });

  it("shows why the action refused a comment", async () => {
    const { page } = await visit("/en/posts/cold-brew");
    await send(page, "Dan Demo", "Again");
    expect(await send(page, "Dan Demo", "Again")).toBe(422);
    expect(await texts(page, ".errors li")).toEqual(["You have said that already."]);
    expect(await texts(page, "#comments h2")).toEqual(["One comment"]);
  });

  it.each([
    ["no cookie", "seed-trays", (page) => page.context().clearCookies()],
    ["a wrong token", "shortbread", (page) => page.$eval("[name=_csrf]", (input) => (input.value = "wrong"))],
  ])("refuses a post with %s, and takes it when it is sent again", async (_, slug, spoil) => {
    const { page } = await visit(`/en/posts/${slug}`);
    await spoil(page);
    expect(await send(page, "Dan Demo", "Hello")).toBe(403);
    expect(await texts(page, ".errors li, #comments h2")).toEqual([
      "No comments",
      "The form has expired. Please send it again.",
    ]);
    expect(await follow(page, "form button")).toBe(200);
    expect(await texts(page, "#comments h2")).toEqual(["One comment"]);
  });
});

describe("the awkward page", () => {
  function fireHandlers(page) {
    return page.$$eval(".sample *:not(a)", (elements) => {
      for (const element of elements) {
        for (const type of ["mouseover", "focus", "click"]) element.dispatchEvent(new Event(type));
      }
    });
  }

  it("gives each value back from each place", async () => {
    const { page } = await visit("/en/awkward");
    await fireHandlers(page);
    const read = await page.$$eval(".sample", (samples) =>
      samples.map((sample, index) => {
        const all = (selector, get) => [...sample.querySelectorAll(selector)].map(get);
        return [
          ...all("code, text, button, pre", (element) => element.textContent),
          ...all("span[title]", (span) => span.title),
          ...all("textarea", (area) => area.value),
          ...all("iframe", (frame) => frame.contentDocument.body.textContent),
          ...all(".query", (link) => new URL(link.href).searchParams.get("q")),
          ...all(".string", (element) => JSON.parse(getComputedStyle(element, "::after").content)),
          ...all("script[type]", (script) => JSON.parse(script.text).value),
          ...received.slice(index * 4, index * 4 + 4),
        ];
      }),
    );
    expect(read).toEqual(VALUES.map((value) => Array(18).fill(value)));
    expect(await page.title()).toBe("</title><script>alert(0)</script> · The Kettle");
  });

  it("refuses a script as a URL and a declaration as a colour, and keeps honest ones", async () => {
    const { page } = await visit("/en/awkward");
    const urls = await page.$$eval(".whole", (links) => links.map((link) => link.getAttribute("href")));
    expect(urls).toEqual(VALUES.map((value) => (value.startsWith("javascript:") ? "about:invalid" : value)));
    expect(await page.locator("[srcset^=about], [style*='url(about']").count()).toBe(2);
    expect(await page.getAttribute(".colour", "style")).toBe("color: teal");
    expect(await page.locator(".colour").last().getAttribute("style")).toBe("color: unset");
  });

  it("runs no value as a script: on load, from a handler or from a link", async () => {
    const { page, alerts, errors } = await visit("/en/awkward");
    await fireHandlers(page);
    expect(await page.locator(".sample a").count()).toBe(VALUES.length * 2);
    for (let index = 0; index < VALUES.length * 2; index++) {
      // A link that ran a script would lead nowhere, and this would fail.
      await Promise.all([page.waitForNavigation(), page.locator(".sample a").nth(index).click()]);
      await page.goto("/en/awkward");
    }
    expect({ alerts, errors }).toEqual({ alerts: [], errors: [] });
  });

  it.each(VALUES.filter((value) => value.includes("alert(")))("would run %s without escaping", async (value) => {
    const { page, alerts } = await visit(`/test/unescaped?${new URLSearchParams({ value })}`);
    await fireHandlers(page);
    if (value.startsWith("javascript:")) await page.click(".whole");
    await eventually(() => expect(alerts).toContain(value.match(/alert\((\d)\)/)[1]));
  });
});
