import { Presenter } from "../../dist/index.js";

class SnippetPresenter extends Presenter {
  title() {
    return this.props.snippet.title;
  }
  code() {
    return this.props.snippet.code;
  }
}

export default class EscapesPresenter extends Presenter {
  static presenters = { snippet: SnippetPresenter };
  snippets() {
    return this.props.snippets;
  }
}
