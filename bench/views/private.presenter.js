import { Presenter } from "../../dist/index.js";

class RowPresenter extends Presenter {
  #row = this.props.row;
  id() {
    return this.#row.id;
  }
  url() {
    return this.#row.url;
  }
  name() {
    return this.#row.name;
  }
  seller() {
    return this.#row.seller;
  }
  price() {
    return this.#row.price;
  }
  isAvailable() {
    return this.#row.available;
  }
}

export default class TablePresenter extends Presenter {
  static presenters = { row: RowPresenter };
  rows() {
    return this.props.rows;
  }
}
