import { LayoutPresenter } from "../../../dist/index.js";

export default class SitePresenter extends LayoutPresenter {
  title() {
    return this.props.title;
  }
}
