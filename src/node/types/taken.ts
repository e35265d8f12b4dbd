// What a presenter's class takes: the props of its constructor, as its statics and its model modify them.
import type { PropsFacts, Taken } from "./facts.js";
import { modelPropOf } from "./model-prop.js";
import { ANY_PROPS, genericsOf, readProps, targetOf } from "./props.js";
import type { Questions } from "./questions.js";
import { namesIn, staticsOf, tableType } from "./statics.js";
import { declarationsOf, forAll, keyedBy, type Node, type Task, type Type, type TypeSymbol } from "./typescript.js";

export function* readTaken(
  questions: Questions,
  instance: Type,
  constructors: readonly Type[],
  statics: readonly TypeSymbol[],
  node: Node | undefined,
): Task<Taken> {
  const { checker } = questions;
  const calls = (yield* forAll(constructors, (type) => type.getConstructSignatures.gen())).flat();
  const generics = (yield* forAll(calls, genericsOf)).flat();
  const withProps = calls.filter(({ parameters }) => parameters.length > 0);
  const types = yield* forAll(withProps, (call) => checker.getParameterType.gen(call, 0));
  const variants = (yield* forAll(types, (type) => readProps(questions, type, generics))).flat().map(openIfEmpty);

  const tables = yield* forAll(staticsOf(statics, "defaults"), (table) => tableType(checker, table));
  const keys = yield* forAll(
    tables.filter((table) => table !== undefined),
    (table) => table.getProperties.gen(),
  );
  const lists = yield* forAll(staticsOf(statics, "presents"), (list) => namesIn(checker, list, 0));
  return {
    variants: variants.length > 0 ? variants : [ANY_PROPS],
    defaults: tables.includes(undefined) ? "all" : keys.flat().map(({ name }) => name),
    presents: lists.flatMap((list) => list ?? []),
    instance: targetOf(questions, instance, generics),
    isPresenter: keyedBy(yield* instance.getProperties.gen(), "PRESENTER") !== undefined,
    model: yield* readModel(questions, instance, node, generics),
  };
}

/** A class that says nothing of its props takes any. */
function openIfEmpty(variant: PropsFacts): PropsFacts {
  return variant.props.size === 0 ? { ...variant, open: true } : variant;
}

function* readModel(
  questions: Questions,
  instance: Type,
  node: Node | undefined,
  generics: readonly string[],
): Task<Taken["model"]> {
  const { checker } = questions;
  const members = yield* instance.getProperties.gen();
  if (!keyedBy(members, "MODEL_PRESENTER")) return undefined;
  const [model, props] = yield* forAll(["model", "props"], (name) =>
    checker.getTypeOfPropertyOfType.gen(instance, name),
  );
  // After `presents<Props>()`, the model is the props themselves.
  if (!model || model.id === props?.id) return undefined;
  return { target: targetOf(questions, model, generics), prop: yield* modelPropOf(checker, node) };
}

/** What a view takes whose presenter file exports only the type `Props`. */
export function* readPropsOnly(questions: Questions, symbol: TypeSymbol, type: Type): Task<Taken> {
  const [node] = declarationsOf(symbol) as { typeParameters?: Iterable<{ name: { text: string } }> }[];
  const generics = Array.from(node?.typeParameters ?? [], ({ name }) => name.text);
  return { variants: yield* readProps(questions, type, generics), defaults: [], presents: [] };
}
