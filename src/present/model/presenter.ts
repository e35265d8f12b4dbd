// The base of every model presenter.
import { missingProp } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { Context } from "../../presenter/context.js";
import { Presenter } from "../../presenter/presenter.js";
import { nestProps } from "../../runtime/blocks.js";
import type { Html } from "../../runtime/html.js";
import type { Format } from "../../runtime/program.js";
import { TAKE_ITEM } from "../../runtime/scopes/presenters.js";
import { MODEL_PRESENTER, type Statics } from "./brand.js";
import { serialize } from "./json.js";
import { renderOwnView } from "./own-views.js";

/**
 * The base class behind `presents`. A subclass may have the statics `json` and `views`, as well as those of any
 * presenter.
 */
export class ModelPresenter<Model = unknown, Props extends object = object> extends Presenter {
  declare readonly props: Props;
  /** The model that it presents. Templates cannot reach it. */
  declare readonly model: Model;
  /** In a stack, the presenters before this one. Redeclare it to give it their type. */
  declare readonly earlier: object | undefined;

  constructor(props: Props, context?: Context) {
    super(props, context);
    const owner = new.target as Statics;
    this.model = modelIn(this.props, owner._prop, owner) as Model;
  }

  /** @internal In a block it presents the item, whatever the block calls that, and never a prop of the page. */
  static [TAKE_ITEM](props: object, item: string): object {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass
    const prop = (this as Statics)._prop ?? item;
    return prop === item ? props : nestProps(props, prop, Reflect.get(props, item));
  }

  get [MODEL_PRESENTER](): true {
    return true;
  }

  /** Returns the entries as JSON data, or the members that `static json` lists. */
  toJSON(): Record<string, unknown> {
    return serialize(this);
  }

  /** Renders the view of that name in the presenter's folder, or else in an ancestor's. */
  renderAs(name: string, props: object = {}, options: { readonly format?: Format | undefined } = {}): Html {
    return renderOwnView(this, name, props, options);
  }
}

function modelIn(props: object, prop: string | undefined, owner: Statics): unknown {
  const model = prop === undefined ? props : (props as Record<string, unknown>)[prop];
  // A block may hand over an item that another class has presented. Its entries must not be formatted twice.
  return model instanceof ModelPresenter ? model.model : (model ?? emptyModel(props, owner));
}

/** A model may be null, as a logged-out user is. An absent prop is a mistake, and so is a hole in a collection. */
function emptyModel(props: object, { name, _prop: prop = "props" }: Statics): null | undefined {
  if (!(prop in props) || `${prop}Counter` in props) throw new LecternError(missingProp(name, prop));
  return (props as Record<string, null | undefined>)[prop];
}
