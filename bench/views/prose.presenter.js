import { Presenter } from "../../dist/index.js";

class ParagraphPresenter extends Presenter {
  text() {
    return this.props.paragraph.text;
  }
}

class SectionPresenter extends Presenter {
  static presenters = { paragraph: ParagraphPresenter };
  heading() {
    return this.props.section.heading;
  }
  paragraphs() {
    return this.props.section.paragraphs;
  }
}

export default class ProsePresenter extends Presenter {
  static presenters = { section: SectionPresenter };
  title() {
    return this.props.title;
  }
  sections() {
    return this.props.sections;
  }
}
