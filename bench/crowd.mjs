import { compile, compileTemplates, createViews, Presenter, render, renderBytes } from "../dist/index.js";

const SOURCE = '<h1><<title>></h1><<*items>><a href="<<url>>" title="<<label>>"><<label>> <<size>></a><</items>>';
const CALL = "<<#render box :title>><<title>><</render>>";
const BOX = "<h2><<title>></h2><<content>>";

/** Each call returns classes of its own, with props of a shape of their own. */
function presenterClass() {
  class Item extends Presenter {
    url() {
      return `/items/${this.props.itemCounter}`;
    }
    label() {
      return this.props.item;
    }
    size() {
      return this.props.item.length;
    }
  }
  return class extends Presenter {
    static presenters = { item: Item };
    title() {
      return this.props.title;
    }
    items() {
      return this.props.items;
    }
  };
}

/**
 * Renders with 200 presenter classes, as an app would have done. With only a few, V8 specialises the
 * code that all presenters share, and Lectern would look faster than it is in use.
 */
export function useManyPresenters() {
  for (let index = 0; index < 100; index++) {
    const presenter = presenterClass();
    const template = compile(SOURCE, presenter);
    const views = createViews(
      compileTemplates({ page: { source: SOURCE + CALL, presenter }, box: BOX }, { partials: true }),
    );
    const props = { [`own${index}`]: index, title: "A & B", items: ["one", "<two>", "три"] };
    for (let count = 0; count < 50; count++) {
      render(template, new presenter(props));
      renderBytes(template, new presenter(props));
      views.render("page", props);
      views.renderBytes("page", props);
    }
  }
}
