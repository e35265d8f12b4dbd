import { Presenter } from "../../dist/index.js";

class RowPresenter extends Presenter {
  id() {
    return this.props.row.id;
  }
  url() {
    return this.props.row.url;
  }
  name() {
    return this.props.row.name;
  }
  seller() {
    return this.props.row.seller;
  }
  price() {
    return this.props.row.price;
  }
  isAvailable() {
    return this.props.row.available;
  }
}

export default class TablePresenter extends Presenter {
  static presenters = { row: RowPresenter };
  rows() {
    return this.props.rows;
  }
}
