import { Presenter } from "../../dist/index.js";

class ProductPresenter extends Presenter {
  url() {
    return this.props.product.url;
  }
  image() {
    return this.props.product.image;
  }
  name() {
    return this.props.product.name;
  }
  summary() {
    return this.props.product.summary;
  }
  price() {
    return this.props.product.price;
  }
  cart() {
    return this.props.product.cart;
  }
  isFresh() {
    return this.props.product.fresh;
  }
}

export default class ShopPresenter extends Presenter {
  static presenters = { product: ProductPresenter };
  title() {
    return this.props.title;
  }
  products() {
    return this.props.products;
  }
}
