// The base of every model presenter.
import { missingProp } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Context } from "../../presenter/context.js";
import { Presenter } from "../../presenter/presenter.js";
import type { Html } from "../../runtime/html.js";
import type { Format } from "../../runtime/program.js";
import { MODEL_PRESENTER, type Statics } from "./brand.js";
import { serialize } from "./json.js";
import { renderOwnView } from "./own-views.js";

/** What `presents` gives a class. It may have the statics `json` and `views`, beside those of any presenter. */
export class ModelPresenter<Model = unknown, Props extends object = object> extends Presenter {
  declare readonly props: Props;
  /** What it presents. No template can reach it. */
  declare readonly model: Model;
  /** In a stack, the presenters before this one. Declare it anew to give it their type. */
  declare readonly earlier: object | undefined;

  constructor(props: Props, context?: Context) {
    super(props, context);
    const prop = (new.target as Statics)._prop;
    const model = prop === undefined ? this.props : (this.props as Record<string, unknown>)[prop];
    if (model === undefined || model === null) throw new LecternError(missingProp(new.target.name, prop ?? "props"));
    // A block may hand over an item that another class has presented. Its entries must not be formatted twice.
    this.model = (model instanceof ModelPresenter ? model.model : model) as Model;
  }

  get [MODEL_PRESENTER](): true {
    return true;
  }

  /** The entries, nested ones too, or the components that `static json` lists. */
  toJSON(): Record<string, unknown> {
    return serialize(this);
  }

  /** Renders the view of that name in the presenter's folder, or else in an ancestor's. */
  renderAs(name: string, props: object = {}, options: { readonly format?: Format | undefined } = {}): Html {
    return renderOwnView(this, name, props, options);
  }
}
