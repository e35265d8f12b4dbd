import { Presenter } from "../../dist/index.js";

class MemberPresenter extends Presenter {
  name() {
    return this.props.member.name;
  }
  role() {
    return this.props.member.role;
  }
  isLead() {
    return this.props.member.lead;
  }
}

class TeamPresenter extends Presenter {
  static presenters = { member: MemberPresenter };
  name() {
    return this.props.team.name;
  }
  members() {
    return this.props.team.members;
  }
}

class DepartmentPresenter extends Presenter {
  static presenters = { team: TeamPresenter };
  name() {
    return this.props.department.name;
  }
  teams() {
    return this.props.department.teams;
  }
}

export default class NestedPresenter extends Presenter {
  static presenters = { department: DepartmentPresenter };
  departments() {
    return this.props.departments;
  }
}
