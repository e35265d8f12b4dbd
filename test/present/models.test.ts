// Models that are not one ordinary object.
import { Presenter, render } from "lectern";
import { date, from, one, present, presents } from "lectern/present";
import { describe, expect, it } from "vitest";

class UserPresenter extends presents("user").exposing({ name: true, joined: date(), city: from("address.city") }) {
  isSignedIn() {
    return Boolean(this.model);
  }
}

describe.each([null, undefined])("a model that is %s", (user) => {
  const source = "<<#signed_in?>>Hello<<else>>Sign in<</signed_in?>>[<<name>><<joined>><<city>>]";

  it("has blank entries", () => {
    const presenter = new UserPresenter({ user });
    expect(render(source, presenter)).toBe("Sign in[]");
    expect(presenter.name).toBe(user);
    expect(presenter.toJSON()).toEqual({ name: null, joined: "", city: null });
  });

  it("renders in a block", () => {
    class Page extends Presenter {
      static presenters = { header: UserPresenter };
      header() {
        return new UserPresenter({ user });
      }
    }
    expect(render(`<<@header>>${source}<</header>>`, new Page({}))).toBe("Sign in[]");
  });

  it("has blank data under exposingAll", () => {
    class Open extends presents("user").exposingAll() {}
    expect(render("[<<name>>]", new Open({ user }))).toBe("[]");
  });
});

describe("a list in place of a model", () => {
  const users = [{ name: "Ann" }];

  it.each([[users], [[]], [new Set(users)], [users.values()]])("is an error that names presentEach: %#", (list) => {
    expect(() => present(list, UserPresenter)).toThrow(/UserPresenter presents one model.*presentEach/s);
    expect(() => present(list, presents("user").exposingAll())).toThrow("presentEach");
  });

  it("is an error that names many, in an entry", () => {
    const team = present({ users }, presents("team").exposing({ users: one(UserPresenter) }));
    expect(() => team.users).toThrow("many in place of one");
  });

  it("is a model for a presenter that is written for the list", () => {
    const Summary = presents("users").exposing({ length: true, first: from("0.name") });
    expect(present([], Summary).toJSON()).toEqual({ length: 0, first: null });
    const page = Object.assign([...users], { total: 9 });
    expect(present(page, presents("page").exposing({ total: true, cursor: true })).total).toBe(9);
  });
});
