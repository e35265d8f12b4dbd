import { Presenter } from "../../dist/index.js";

export default class CardsPresenter extends Presenter {
  static layout = "layouts/site";
  title() {
    return this.props.title;
  }
  cards() {
    return this.context.renderEach("card", this.props.cards);
  }
}
