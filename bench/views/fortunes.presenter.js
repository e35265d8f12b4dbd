import { Presenter } from "../../dist/index.js";

class FortunePresenter extends Presenter {
  id() {
    return this.props.fortune.id;
  }
  message() {
    return this.props.fortune.message;
  }
}

export default class FortunesPresenter extends Presenter {
  static presenters = { fortune: FortunePresenter };
  fortunes() {
    return this.props.fortunes;
  }
}
