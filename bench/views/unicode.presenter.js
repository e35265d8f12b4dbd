import { Presenter } from "../../dist/index.js";

class MessagePresenter extends Presenter {
  lang() {
    return this.props.message.lang;
  }
  author() {
    return this.props.message.author;
  }
  text() {
    return this.props.message.text;
  }
}

export default class UnicodePresenter extends Presenter {
  static presenters = { message: MessagePresenter };
  messages() {
    return this.props.messages;
  }
}
