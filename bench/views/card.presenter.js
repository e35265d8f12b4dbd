import { Presenter } from "../../dist/index.js";

export default class CardPresenter extends Presenter {
  url() {
    return this.props.card.url;
  }
  title() {
    return this.props.card.title;
  }
  summary() {
    return this.props.card.summary;
  }
}
