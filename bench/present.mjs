// Fields that a table forwards, against the same fields written as methods.
import { compile, Presenter, render } from "../dist/index.js";
import { presents } from "../dist/present.js";
import { useManyPresenters } from "./crowd.mjs";
import { assertSameDocument } from "./document.mjs";
import { encoded, race } from "./measure.mjs";
import { printRace, SPREAD } from "./report.mjs";

const SOURCE = `<table><<*products>>
<tr id="p<<id>>"><td><<name>></td><td><<brand>></td><td><<sku>></td><td><<price>></td><td><<stock>></td></tr><</products>>
</table>`;

const products = Array.from({ length: 1000 }, (_, id) => ({
  id,
  name: `Desk lamp ${id}`,
  brand: id % 10 === 0 ? "Black & White" : "Lumen",
  sku: `LMP-${id * 7}`,
  price: 10 + (id % 90),
  stock: id % 13,
}));

class Written extends Presenter {
  id() {
    return this.props.product.id;
  }
  name() {
    return this.props.product.name;
  }
  brand() {
    return this.props.product.brand;
  }
  sku() {
    return this.props.product.sku;
  }
  price() {
    return this.props.product.price;
  }
  stock() {
    return this.props.product.stock;
  }
}

class Forwarded extends presents("product").exposing({
  id: true,
  name: true,
  brand: true,
  sku: true,
  price: true,
  stock: true,
}) {}

function pageOf(product, source = SOURCE, rows = products) {
  class Page extends Presenter {
    static presenters = { product };
    products() {
      return rows;
    }
  }
  const template = compile(source, Page);
  return () => render(template, new Page());
}

// All tables share the code of their getters, so one table alone would flatter it.
useManyPresenters();
for (let index = 0; index < 30; index++) {
  const field = `field${index}`;
  class Other extends presents("product").exposing({ [field]: true }) {}
  pageOf(
    Other,
    `<<*products>><<${field}>><</products>>`,
    Array.from({ length: 1000 }, () => ({ [field]: "x" })),
  )();
}

const written = pageOf(Written);
const forwarded = pageOf(Forwarded);
assertSameDocument("products", { written: written(), forwarded: forwarded() });
const times = await race({
  "written methods": () => encoded(written()),
  "forwarded fields": () => encoded(forwarded()),
});
printRace(`A table of 1,000 rows of six fields, rendered and encoded as UTF-8. ${SPREAD}`, times);
