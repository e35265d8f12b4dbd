import { type Attributes, attrs, Presenter, t, withHelpers } from "lectern";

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

class SamplePresenter extends Presenter<{ sample: string; sampleCounter: number }> {
  value(): string {
    return this.props.sample;
  }

  number(): number {
    return this.props.sampleCounter;
  }

  attributes(): Attributes {
    return attrs({ title: this.props.sample });
  }
}

export default class AwkwardPresenter extends withHelpers(Presenter, { t }) {
  static presenters = { sample: SamplePresenter };

  setup(): void {
    this.context.contentFor("title", "</title><script>alert(0)</script>");
  }

  samples(): string[] {
    return VALUES;
  }
}
