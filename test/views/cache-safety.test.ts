// One visitor's page must never reach another.
import { Presenter, withHelpers } from "lectern";
import { defineForm } from "lectern/forms";
import { afterEach, describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { tick, viewModes } from "../support/modes.js";
import { counted, make, view } from "../support/views.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const codesOf = (spy) => spy.mock.calls.map(([error]) => error.code);
const rendering = (name, props = () => ({})) => ({
  inner() {
    return this.context.render(name, props(this));
  },
});

const signup = defineForm("user", z.object({ name: z.string().min(3) }));
const withForm = (source, form = (presenter) => presenter.props.form ?? signup.initial()) =>
  counted(
    `<<@form>>${source}<</form>>`,
    {
      form() {
        return form(this);
      },
    },
    { presenters: { form: signup.Presenter } },
  );

describe.each(Object.entries(viewModes))("with %s, a CSRF token", (_, render) => {
  const ownMethod = {
    token() {
      const { csrfToken } = this.context.locals;
      return typeof csrfToken === "function" ? csrfToken() : csrfToken;
    },
  };
  const csrfOf = ({ context }) => new signup.Presenter({ form: signup.initial() }, context).csrf();
  const cases = {
    "from <<csrf>>": () => ({ page: withForm("<<csrf>>") }),
    "from a method": () => ({ page: counted('<a href="/?t=<<token>>"></a>', ownMethod) }),
    "from a partial": () => ({ page: counted("<<inner>>", rendering("part")), part: view("<<token>>", ownMethod) }),
    "from a cached partial": () => ({ page: counted("<<inner>>", rendering("part")), part: withForm("<<csrf>>") }),
    "in markup that is passed as a prop": () => ({
      page: view(
        "<<inner>>",
        rendering("part", (page) => ({ field: csrfOf(page) })),
      ),
      part: counted("<<field>>", {
        field() {
          return this.props.field;
        },
      }),
    }),
  };

  it.each(Object.keys(cases))("%s is not stored", async (name) => {
    for (const wrap of [(token) => token, (token) => () => token]) {
      const [cache, onCacheError] = [new Map(), vi.fn()];
      const views = make(cases[name](), { cache, onCacheError });
      for (const token of ["ann-token", "bob-token"]) {
        expect(await render(views, "page", {}, { locals: { csrfToken: wrap(token) } })).toContain(token);
      }
      expect([cache.size, new Set(codesOf(onCacheError))]).toEqual([0, new Set(["caches-csrf-token"])]);
    }
  });

  it("in Base64 is not stored when a prop puts it in a URL", async () => {
    const page = counted('<a href="/?t=<<token>>"></a>', {
      token() {
        return this.props.token;
      },
    });
    const views = make({ page }, { onCacheError() {} });
    for (const token of ["ann+token/1=", "bob+token/2="]) {
      const locals = { csrfToken: token };
      expect(await render(views, "page", { token }, { locals })).toContain(encodeURIComponent(token));
    }
  });

  it("is not shared between concurrent renders", async () => {
    const views = make({ page: withForm("<<csrf>>") }, { onCacheError() {} });
    const tokens = ["ann-token", "bob-token"];
    const pages = await Promise.all(tokens.map((csrfToken) => render(views, "page", {}, { locals: { csrfToken } })));
    expect(pages).toEqual(tokens.map((token) => expect.stringContaining(token)));
  });

  it("elsewhere on the page leaves a cached partial cached", async () => {
    const views = make({ page: view("<<inner>><<token>>", { ...rendering("part"), ...ownMethod }), part: counted() });
    const page = (csrfToken) => render(views, "page", {}, { locals: { csrfToken } });
    expect([await page("1"), await page("b")]).toEqual(["11", "1b"]);
  });
});

describe("a submitted form", () => {
  const posted = (name) => signup.parse(new URLSearchParams({ "user[name]": name }));

  it("in the props is neither stored nor replaced by the stored blank form", async () => {
    const onCacheError = vi.fn();
    const views = make({ page: withForm("[<<value.name>>]") }, { onCacheError });
    const forms = [undefined, await posted("A"), await posted("B"), undefined];
    expect(forms.map((form) => views.render("page", { form }))).toEqual(["[]", "[A]", "[B]", "[]"]);
    expect(codesOf(onCacheError)).toEqual(["caches-posted-form", "caches-posted-form"]);
  });

  it("from elsewhere is not stored", async () => {
    const forms = [await posted("A"), await posted("B")];
    const views = make({ page: withForm("<<value.name>>", () => forms.shift()) }, { onCacheError() {} });
    expect([views.render("page"), views.render("page")]).toEqual(["A", "B"]);
  });
});

describe("locals", () => {
  const user = {
    user() {
      return this.context.locals.user;
    },
  };
  const keyedByUser = { ...user, cacheKey: user.user };
  const warningsOf = (sources) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const views = make(sources);
    for (const key of [1, 2]) expect(views.render("page", { key }, { locals: { user: "ann" } })).toBe("ann");
    return warn.mock.calls.flat();
  };

  it.each([
    ["the view", { page: counted("<<user>>", user) }],
    ["a partial", { page: counted("<<inner>>", rendering("part")), part: view("<<user>>", user) }],
    ["a cached partial", { page: counted("<<inner>>", rendering("part")), part: view("<<user>>", keyedByUser) }],
  ])("that %s reads cause one warning", (_, sources) => {
    expect(warningsOf(sources)).toEqual([expect.stringMatching(/caches-locals: "page" .* locals\.user/)]);
  });

  it("cause no warning if the key reads them too", () => {
    expect(warningsOf({ page: view("<<user>>", keyedByUser) })).toEqual([]);
  });

  it("cause no warning in production", () => {
    vi.stubEnv("NODE_ENV", "production");
    expect(warningsOf({ page: counted("<<user>>", user) })).toEqual([]);
  });

  it("may be frozen, or an instance with private members", () => {
    class Session {
      #name = "ann";
      name() {
        return this.#name;
      }
    }
    const name = {
      cacheKey() {
        return this.context.locals.name();
      },
    };
    const views = make({ page: counted("<<n>>", name) });
    const all = [new Session(), Object.freeze({ name: () => "ann" })];
    expect(all.map((locals) => views.render("page", {}, { locals }))).toEqual(["1", "1"]);
  });
});

describe("a key", () => {
  class Row {
    constructor(id) {
      this.id = id;
    }
    cacheKey() {
      return this.id;
    }
  }
  const twice = (key) => {
    const views = make({ a: counted() });
    return [views.render("a", { key }), views.render("a", { key })].join("");
  };

  it.each([
    [new Row(null)],
    [new Row(undefined)],
    [new Row(false)],
    [new Row([null, undefined])],
    [["post", new Row(null)]],
    [{ post: new Row(new Row(null)), page: 1 }],
    [{ cacheKey: () => null }],
    [[undefined, null]],
    [{ id: undefined }],
    [[]],
    [Number.NaN],
  ])("that identifies nothing skips the cache: %j", (key) => expect(twice(key)).toBe("12"));

  it.each([[0], [""], [[false]], [["nav", undefined]], [new Row(0)]])("that is %j is cached", (key) =>
    expect(twice(key)).toBe("11"),
  );

  it("may come from a field", () => {
    let count = 0;
    class Base extends Presenter {
      cacheKey = () => this.props.id;
    }
    class Page extends Base {
      n() {
        return ++count;
      }
    }
    const views = make({ a: { source: "<<n>>", presenter: Page } });
    expect([1, 1, 2].map((id) => views.render("a", { id }))).toEqual(["1", "1", "2"]);
  });

  it.each(["render", "renderEach"])("may be a field that a function adds, in a partial of %s", (method) => {
    const calls = { n: 0, setup: 0 };
    const keyBy = (presenter, prop) => Object.assign(presenter, { cacheKey: () => presenter.props[prop] });
    class Row extends Presenter {
      constructor(props, context) {
        super(props, context);
        keyBy(this, "row");
      }
      setup() {
        calls.setup++;
      }
      n() {
        return ++calls.n;
      }
    }
    function rows() {
      const ids = [1, 1, 2];
      return method === "render"
        ? ids.map((row) => this.context.render("row", { row }))
        : this.context.renderEach("row", ids);
    }
    const views = make({ list: view("<<rows>>", { rows }), row: { source: "<<n>>", presenter: Row } });
    expect([views.render("list"), views.render("list"), calls.setup]).toEqual(["112", "112", 6]);
  });

  it("in a field does not store a token that the constructor read", () => {
    class Page extends Presenter {
      cacheKey = () => 1;
      #token = this.context.locals.csrfToken();
      token() {
        return this.#token;
      }
    }
    const views = make({ a: { source: "<<token>>", presenter: Page } }, { onCacheError() {} });
    const page = (token) => views.render("a", {}, { locals: { csrfToken: () => token } });
    expect([page("ann"), page("bob")]).toEqual(["ann", "bob"]);
  });

  it("that a presenter only reads from its model does not change how the view renders", () => {
    class Page extends Presenter {
      key() {
        return `${this.props.post.cacheKey()} ${this.context.locals === locals}`;
      }
    }
    const locals = {};
    const views = make({ a: { source: "<<key>>", presenter: Page } });
    expect(views.render("a", { post: { cacheKey: () => 1 } }, { locals })).toBe("1 true");
  });

  it("is not shared between the stores of two tenants while both render", async () => {
    const stores = { a: new Map(), b: new Map() };
    const methods = {
      cacheOptions() {
        return { store: stores[this.props.tenant] };
      },
      tenant() {
        return tick().then(() => this.props.tenant);
      },
    };
    const views = make({ page: counted("<<tenant>>", methods) });
    expect(await Promise.all(["a", "b"].map((tenant) => views.renderAsync("page", { tenant })))).toEqual(["a", "b"]);
  });
});

describe("model classes with one name", () => {
  const minified = (members = "") =>
    new Function(
      `return class t { ${members} constructor(row) { Object.assign(this, row) } cacheKey() { return 1 } }`,
    )();
  /** Stands for one process. */
  const start = (cache, onCacheError) => {
    const text = {
      text() {
        return this.props.text;
      },
    };
    const views = make({ a: counted("<<text>>", text) }, { cache, onCacheError });
    return (key, text) => views.render("a", { key, text });
  };

  it.each([
    ["code", "post() {}", "user() {}"],
    ["static strings", 'static { this.kind = ["post"][0] }', 'static { this.kind = ["user"][0] }'],
  ])("and different %s have their own entries, in every process", (_, ...members) => {
    const cache = new Map();
    const [first, second] = [start(cache), start(cache)];
    const [Post, User] = members.map(minified);
    expect([first(new Post(), "post"), first(new User(), "user")]).toEqual(["post", "user"]);
    const [OtherPost, OtherUser] = members.map(minified);
    expect([second(new OtherUser(), "miss"), second(new OtherPost(), "miss")]).toEqual(["user", "post"]);
  });

  it("and the same code have their own entries, and are reported", () => {
    const onCacheError = vi.fn();
    const show = start(new Map(), onCacheError);
    const [Post, User] = [minified(), minified()];
    const pages = [show(new Post(), "post"), show(new User(), "user"), show(new Post(), "-"), show(new User(), "-")];
    expect([pages, codesOf(onCacheError)]).toEqual([["post", "user", "post", "user"], ["ambiguous-cache-key"]]);
  });

  it("and the same code are told apart by their fields, if each process has met only one", () => {
    const cache = new Map();
    const [Post, User] = [minified(), minified()];
    expect(start(cache)(new Post({ title: "Tea" }), "post")).toBe("post");
    expect(start(cache)(new User({ name: "Ann" }), "user")).toBe("user");
  });
});

describe.each(Object.entries(viewModes))("with %s, cached rows", (_, render) => {
  const list = (source) => {
    const row = {
      cacheKey() {
        return this.props.row;
      },
      name() {
        return this.props.row;
      },
      number() {
        return this.props.rowCounter;
      },
    };
    const rows = {
      rows() {
        return this.context.renderEach("row", this.props.rows);
      },
    };
    const views = make({ list: view("<<rows>>", rows), row: counted(source, row) });
    return (names) => render(views, "list", { rows: [...names] });
  };

  it("print their current counter", async () => {
    const show = list("<<number>><<name>> ");
    expect([await show("ab"), await show("ba"), await show("aa")]).toEqual(["1a 2b ", "1b 2a ", "1a 2a "]);
  });

  it("that do not read the counter stay cached in any order", async () => {
    const show = list("<<name>><<n>> ");
    expect([await show("ab"), await show("ba")]).toEqual(["a1 b2 ", "b2 a1 "]);
  });
});

describe("a second build with the same store", () => {
  const deploy = (cache, id, { helper = () => 1, views = {}, ...options }) => {
    class Page extends withHelpers(Presenter, { helper }) {
      cacheKey() {
        return 1;
      }
      id() {
        this.context.hasView("banner");
        return id;
      }
    }
    return make({ page: { source: "<<id>>", presenter: Page }, ...views }, { cache, ...options }).render("page");
  };

  it.each([
    ["an unrelated view", { views: { other: "" } }, "1"],
    ["a function of withHelpers", { helper: () => 2 }, "2"],
    ["a translation", { translations: { en: { a: "A" } } }, "2"],
    ["the fallback locale", { fallbackLocale: "de" }, "2"],
    ["a helper", { helpers: { asset: () => "" } }, "2"],
    ["a view that hasView looked for", { views: { banner: "" } }, "2"],
  ])("after a change of %s", (_, change, expected) => {
    const cache = new Map();
    deploy(cache, 1, {});
    expect(deploy(cache, 2, change)).toBe(expected);
  });

  const cyclic = (name) => {
    const object = { name };
    return Object.assign(object, { self: object });
  };
  const instance = (text) => new (new Function(`return class { url() { return "${text}" } }`)())();

  it.each([
    ["a string", (version) => ({ version })],
    ["a manifest", (version) => ({ assets: { scripts: [`app-${version}.js`] } })],
    ["a URL", (version) => ({ cdn: new URL(`https://cdn.test/${version}`) })],
    ["an object that holds itself", (version) => ({ site: cyclic(version) })],
    ["an instance", (version) => ({ routes: instance(version) })],
    ["the class of all helpers", instance],
  ])("shares entries only while %s in the helpers is the same", (_, helpersOf) => {
    const cache = new Map();
    const pages = ["a", "a", "b"].map((version, index) => deploy(cache, index, { helpers: helpersOf(version) }));
    expect(pages).toEqual(["0", "0", "2"]);
  });
});
