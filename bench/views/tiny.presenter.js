import { Presenter } from "../../dist/index.js";

export default class TinyPresenter extends Presenter {
  name() {
    return this.props.name;
  }
  count() {
    return this.props.count;
  }
}
