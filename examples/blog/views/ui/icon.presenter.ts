import { Presenter } from "lectern";

const PATHS = { back: "M14 8H2m5-5L2 8l5 5", comment: "M2 3h12v8H7l-3 3v-3H2z", warning: "M8 2l7 12H1zm0 4v4m0 1v1" };

export type IconName = keyof typeof PATHS;

export default class IconPresenter extends Presenter<{ name: IconName }> {
  path(): string {
    return PATHS[this.props.name];
  }
}
