import { type Attributes, attrs, Presenter } from "lectern";

/** Each tries to get out of one kind of place, but for the first two, which are honest. */
export const VALUES = [
  "teal",
  `O'Neil & "Sons" \\ 100% ☕ &amp;`,
  "<img src=x onerror=alert(1)>",
  `"' onmouseover=alert(2) '"`,
  "javascript:alert(3)",
  "'+alert(4)+'",
  "${alert(5)}",
  "--></title></textarea></style></script><script>alert(6)</script>",
  "red; position: fixed",
];

class SamplePresenter extends Presenter<{ sample: string }> {
  static exposes = ["sample"];

  attributes(): Attributes {
    return attrs({ title: this.props.sample });
  }
}

export default class AwkwardPresenter extends Presenter {
  static presenters = { sample: SamplePresenter };

  setup(): void {
    this.context.contentFor("title", "</title><script>alert(0)</script>");
  }

  samples(): string[] {
    return VALUES;
  }
}
