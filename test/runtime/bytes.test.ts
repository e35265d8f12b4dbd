// All renders write to one buffer. No byte of one may show in the result of another, or in the rest of its ArrayBuffer.
import fc from "fast-check";
import {
  compileTemplates,
  createViews,
  html,
  LayoutPresenter,
  Presenter,
  raw,
  render,
  renderBytes,
  renderBytesAsync,
  renderStream,
} from "lectern";
import { beforeEach, describe, expect, it } from "vitest";
import { SIZE } from "../../src/runtime/bytes/tape.js";
import { tick } from "../support/modes.js";

const viewsOf = (sources, options) => createViews(compileTemplates(sources, { partials: true }), options);

/** Every secret is made of this character, which no expected page has. */
const MARK = "§";
const SECRET = MARK.repeat(SIZE / 8);

/** The bytes are those of the text, and their buffer has no secret beyond them. */
function expectOnly(bytes, text) {
  expect(Buffer.from(text).equals(bytes), `${text.slice(0, 60)}… (${text.length})`).toBe(true);
  if (!text.includes(MARK)) expect(Buffer.from(bytes.buffer).includes(MARK)).toBe(false);
}

async function streamed(stream) {
  const chunks = [];
  for await (const chunk of stream) {
    expect(Buffer.from(chunk.buffer).includes(MARK)).toBe(false);
    chunks.push(Buffer.from(chunk));
    // The reader owns each chunk.
    chunk.fill(0);
  }
  return new Uint8Array(Buffer.concat(chunks));
}

async function expectBytes(views, props, text = undefined) {
  const expected = text ?? (await views.renderAsync("page", props()));
  expectOnly(await views.renderBytesAsync("page", props()), expected);
  expectOnly(await streamed(views.renderStream("page", props())), expected);
}

const soil = () => renderBytes("<<*parts>><<part>><</parts>>", { parts: Array(SIZE / 64).fill(MARK.repeat(32)) });
beforeEach(() => void soil());

describe("a result", () => {
  it.each(["", "a", "<p><<a>></p>", "<<a>>".repeat(100)])("is not changed by later renders (%#)", (source) => {
    const bytes = renderBytes(source, { a: "é&" });
    soil();
    expectOnly(bytes, render(source, { a: "é&" }));
  });

  it("can be transferred, and later renders still work", () => {
    for (const source of ["", "fixed text", "<<a>>"]) {
      const { buffer } = renderBytes(source, { a: 1 });
      structuredClone(buffer, { transfer: [buffer] });
      expectOnly(renderBytes(source, { a: 1 }), render(source, { a: 1 }));
    }
  });

  it("has nothing of a render that a presenter starts", async () => {
    const inner = [];
    const nested = () => {
      inner.push(renderBytes("[<<a>>]", { a: SECRET }), renderBytesAsync("[<<a>>]", { a: SECRET }));
      return "-";
    };
    expectOnly(renderBytes("before<<nested>>between<<nested>>after", { nested }), "before-between-after");
    for (const bytes of await Promise.all(inner)) expectOnly(bytes, `[${SECRET}]`);
    expect(
      renderBytes("<<a>><<nested>>", { a: SECRET, nested: () => expectOnly(renderBytes("in", {}), "in") }),
    ).toHaveLength(SECRET.length * 2);
  });

  it("has nothing of a render that failed halfway", () => {
    const fail = () => {
      throw new Error("no");
    };
    const failing = () =>
      expect(() => renderBytes("<<a>><<a>><<a>><<a>><<a>><<fail>>", { a: SECRET, fail })).toThrow("no");
    failing();
    expectOnly(renderBytes("a<<b>>c", { b: () => void failing() }), "ac");
  });

  it("has nothing of renders that wait at the same time", async () => {
    const source = "<<*rows>><p><<own>><<late>></p><</rows>>";
    const data = (own) => ({
      rows: Array.from({ length: 80 }, (_, index) => ({ own, late: () => (index % 3 ? own : tick().then(() => own)) })),
    });
    const owns = ["a", MARK, "b".repeat(3000), MARK.repeat(3000)];
    const pages = await Promise.all([
      ...owns.map((own) => renderBytesAsync(source, data(own))),
      ...[owns[0], owns[2]].map((own) => streamed(renderStream(source, data(own)))),
    ]);
    for (const [index, own] of [...owns, owns[0], owns[2]].entries())
      expectOnly(pages[index], `<p>${own}${own}</p>`.repeat(80));
  });

  it("is a copy of a cached page, which the caller may overwrite", async () => {
    class Cached extends Presenter {
      cacheKey() {
        return "same";
      }
    }
    for (const layout of [false, "layouts/bare"]) {
      const views = viewsOf({ page: { source: "<p>é</p>", presenter: Cached }, "layouts/bare": "<<content>>" });
      for (let turn = 0; turn < 3; turn++) {
        for (const bytes of [
          views.renderBytes("page", {}, { layout }),
          await views.renderBytesAsync("page", {}, { layout }),
        ]) {
          expectOnly(bytes, "<p>é</p>");
          bytes.fill(0);
        }
        expectOnly(await streamed(views.renderStream("page", {}, { layout })), "<p>é</p>");
        expect(views.render("page", {}, { layout })).toBe("<p>é</p>");
      }
    }
  });
});

describe("bytes equal the encoded string", () => {
  it.each(["x", "é", "€", "😀", '"', "a<é😀"])("for values and texts of %s that are larger than the buffer", (unit) => {
    for (const length of [SIZE / 9 - 1, SIZE / 6, SIZE / 3 + 1, SIZE, SIZE + 1]) {
      const value = unit.repeat(length / unit.length);
      for (const source of ['a<<value>>b<i title="<<value>>">', `<<n>>${value.replaceAll("<", "-")}<<n>>`]) {
        expectOnly(renderBytes(source, { value, n: 1 }), render(source, { value, n: 1 }));
      }
    }
  });

  it("wherever the end of the buffer falls", () => {
    const source = `<<*blocks>>${"x".repeat(1000)}<</blocks>><<*ones>>x<</ones>><<n>>short<<special>>${"long ".repeat(30)}<<quotes>><<markup>>${"longer ".repeat(300)}`;
    const values = { n: 123_456_789, special: '"'.repeat(40), quotes: '"é'.repeat(30), markup: html`<b>é</b>` };
    for (let left = -40; left < 1400; left += 13) {
      const length = SIZE - left;
      const data = { ...values, blocks: Array(Math.floor(length / 1000)).fill(1), ones: Array(length % 1000).fill(1) };
      expectOnly(renderBytes(source, data), render(source, data));
    }
  });

  it("for any text, with lone and split surrogates", async () => {
    const piece = fc.oneof(
      fc.constantFrom(
        "",
        "\ud83d",
        "\ude00",
        "😀",
        "\ufeff",
        "\0",
        "\x7f",
        "\x80",
        "\u07ff",
        "\u0800",
        "\uffff",
        "&",
        "'",
        "x".repeat(31),
      ),
      fc.string({ unit: "binary", maxLength: 3 }),
    );
    const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
    const views = viewsOf(
      {
        page: '<<a>><<b>>\ude00<<#render box>><<c>><<a>><</render>>\ud83d<<*list>><<c>><</list>><i title="<<b>><<c>>"><<a>>',
        box: "<<content>><<content>><textarea><<content>></textarea><script>a = <<content>></script>",
        "layouts/site": "\ud83d<<content>>\ude00<<content>>",
      },
      { layout: "layouts/site" },
    );
    const same = (a, b, c, waits) =>
      expectBytes(views, () => ({ a, b: waits ? Promise.resolve(b) : b, c, list: [{ c }, { c: a }] }));
    await fc.assert(fc.asyncProperty(text, text, text, fc.boolean(), same), { seed: 16, numRuns: 400 });
  });

  it("for any number", () => {
    const numbers = fc.oneof(
      fc.double(),
      fc.integer(),
      fc.nat(12).chain((power) => fc.constantFrom(10 ** power, 10 ** power - 1)),
    );
    fc.assert(
      fc.property(numbers, (n) => expectOnly(renderBytes("<<n>>", { n }), render("<<n>>", { n }))),
      { seed: 16, numRuns: 500 },
    );
  });
});

describe("a list of partials that a presenter renders", () => {
  class Row extends Presenter {
    static exposes = ["row"];
  }
  class Page extends Presenter {
    static exposes = ["before"];
    rows() {
      return (this.kept ??= this.context.renderEach("row", this.props.rows));
    }
    unprinted() {
      this.context.renderEach("row", Array(9).fill(MARK));
    }
  }
  const views = viewsOf({
    page: { source: '<<before>><<rows>><<unprinted>>-<<rows>><i title="<<rows>>">', presenter: Page },
    row: { source: "<p>’<<row>></p>", presenter: Row },
  });
  const nested = { toString: () => `${renderBytes("<<a>>", { a: MARK }).length}` };

  it.each([
    ["short texts", () => Array(9).fill("a&")],
    ["more than the buffer holds", () => Array(40).fill("é".repeat(SIZE / 32))],
    ["halves of surrogate pairs", () => Array(9).fill(`\ude00${"x".repeat(40)}\ud83d`)],
    ["a render inside each", () => Array(9).fill(nested)],
    ["promises", () => Array.from({ length: 80 }, (_, index) => (index % 2 ? index : tick().then(() => index)))],
    ["presenters", () => Array.from({ length: 9 }, (_, row) => (row % 2 ? row : new Row({ row })))],
  ])("leaves the page around it whole, with %s", async (_, rows) => {
    for (const length of [0, 10, SIZE - 20])
      await expectBytes(views, () => ({ before: "b".repeat(length), rows: rows() }));
  });

  it("reports a failure at the partial's tag, called from the page's", () => {
    const props = { before: "", rows: [...Array(8).fill("a"), Symbol()] };
    expect(() => views.renderBytes("page", props)).toThrow(/row:1:5.*rendered from page:1:11$/s);
    expectOnly(renderBytes("a<<b>>", { b: "b" }), "ab");
  });
});

describe("a view inside a layout", () => {
  let kept;
  class Site extends LayoutPresenter {
    setup() {
      kept = this.context.content();
    }
  }
  const views = createViews(
    compileTemplates(
      {
        page: "<<#slot aside>>é<</slot>><<#render box>><<text>><</render>>",
        box: {
          source: "<<content>>",
          presenter: class extends Presenter {
            static exposes = ["content"];
            setup() {
              this.context.contentFor("again", this.props.content);
            }
          },
        },
        "layouts/site": {
          source: '<<before>><<content>><<content.again>><i title="<<content>>">',
          presenter: class extends Site {
            static exposes = ["before"];
          },
        },
      },
      { partials: true },
    ),
    { layout: "layouts/site" },
  );

  it.each(["", "aÿé€😀\0", `${"é".repeat(300)}\ud83d.`, "x".repeat(SIZE / 10), "x".repeat(SIZE + 1)])(
    "is printed whole, and its Html outlives the render (%#)",
    async (text) => {
      for (const length of [0, SIZE - 5]) {
        await expectBytes(views, () => ({ text, before: raw("b".repeat(length)) }));
        views.renderBytes("page", { text, before: "" }).fill(0);
        soil();
        expect(`${kept}` === text).toBe(true);
      }
    },
  );
});

it.each([10, 300])("finds half of a surrogate pair in Html of %i characters", (length) => {
  const views = viewsOf(
    { page: "<<a>>", "layouts/site": "<script>a = <<content>></script>" },
    { layout: "layouts/site" },
  );
  const props = { a: raw(`${"é".repeat(length)}\ud83d<b></b>\ude00`) };
  expectOnly(views.renderBytes("page", props), views.render("page", props));
});

describe("a slot", () => {
  const views = viewsOf({
    page: "<<before>><<#render box :between>>(<<*inside>><<inside>><</inside>><<late>>)<</render>>",
    box: '<<content>><<between>><<content>><i title="<<content>>">',
  });

  it.each([false, true])("prints the same again, wherever the buffer is emptied (waits: %s)", async (waits) => {
    const lengths = [0, 10, SIZE / 10, SIZE - 5, SIZE + 5];
    for (const before of lengths) {
      for (const inside of lengths) {
        for (const between of [0, SIZE]) {
          await expectBytes(views, () => ({
            before: "b".repeat(before),
            inside: Array(4).fill("i".repeat(inside / 4)),
            between: "w".repeat(between),
            late: waits ? Promise.resolve("late") : "now",
          }));
        }
      }
    }
  });

  it("that a presenter keeps never shows the output of a later render", async () => {
    let kept;
    class Box extends Presenter {
      static exposes = ["content"];
      setup() {
        kept = this.props.content;
      }
    }
    const keeping = viewsOf({
      page: "a<<#render box>>own<</render>><<end>>",
      box: { source: "<<content>>", presenter: Box },
    });
    // The first render of a partial takes another path than later ones.
    for (let turn = 0; turn < 2; turn++) {
      keeping.renderBytes("page", { end: "" });
      soil();
      expect(`${kept}`).toBe("own");
      expect(() => keeping.renderBytes("page", { end: Symbol() })).toThrow();
      soil();
      // The bytes of a failed render are gone.
      expect(await (async () => `${kept}`)().catch(({ code }) => code)).toMatch(/^(own|render-ended)$/);
    }
  });
});
