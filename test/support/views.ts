import { compileTemplates, createViews, Presenter } from "lectern";

export const make = (sources, options, compiling) => createViews(compileTemplates(sources, compiling), options);

/** A view whose presenter has these methods. */
export function view(source, methods = {}, statics = {}) {
  class ViewPresenter extends Presenter {}
  Object.assign(ViewPresenter.prototype, methods);
  return { source, presenter: Object.assign(ViewPresenter, statics) };
}

/** A cached view whose `<<n>>` counts its renders, under the prop `key`. */
export function counted(source = "<<n>>", methods = {}, statics = {}) {
  let count = 0;
  const own = {
    n: () => ++count,
    cacheKey() {
      return "key" in this.props ? this.props.key : "k";
    },
  };
  return view(source, { ...own, ...methods }, statics);
}
