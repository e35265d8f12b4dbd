import { Presenter } from "../../dist/index.js";
import * as toolkit from "../../dist/present.js";

/** @type {typeof import("../../dist/modules/present.js").presents} */
const presents = toolkit.presents;

class RowPresenter extends presents("row").exposing({ id: true, url: true, name: true, seller: true, price: true }) {
  isAvailable() {
    return this.model.available;
  }
}

export default class TablePresenter extends Presenter {
  static presenters = { row: RowPresenter };
  rows() {
    return this.props.rows;
  }
}
