// Types can refer to each other endlessly, so they are read on demand. Round trips are slow, so they are batched.
import { runTask } from "./batch.js";
import type { Later, Value } from "./facts.js";
import { type API, type Checker, forAll, type Task, type Type } from "./typescript.js";

interface Question {
  readonly task: () => Task<unknown>;
  /** The questions of the same kind from the same batch. Code that needs one answer usually needs the others. */
  readonly group: Set<Question>;
  /** Returns the answer, and fetches it first if need be. */
  readonly later: Later<unknown>;
  answer: unknown;
}

const BATCH_SIZE = 1000;

/** The questions put to one program. A task may raise more, but never waits for their answers. */
export class Questions {
  readonly #known = new Map<string, Question>();
  readonly #open = new Set<Question>();
  #groups = new Map<string, Set<Question>>();
  #closed = false;
  /** While this is set, `postpone` collects questions in it. */
  #postponed: Set<Question> | undefined;

  constructor(
    readonly api: API,
    readonly checker: Checker,
    /** This is injected to avoid an import cycle: values have members, and members have values. */
    readonly readValue: (questions: Questions, types: readonly Type[]) => Task<Value>,
  ) {}

  value(type: Type): Later<Value> {
    return this.ask(`value ${type.id}`, () => this.readValue(this, [type]));
  }

  /**
   * Like reading a value, but finds the type on demand too, because inferring a result makes TypeScript check a body.
   */
  valueFrom(key: string, find: () => Task<Type>): Later<Value> {
    const found = this.ask(`result ${key}`, () => this.#found(find()));
    return () => found()?.();
  }

  *#found(type: Task<Type>): Task<Later<Value>> {
    return this.value(yield* type);
  }

  /** Questions with the same key are one question. Its first word is their kind. */
  ask<T>(key: string, task: () => Task<T>): Later<T> {
    return (this.#known.get(key) ?? this.#add(key, task)).later as Later<T>;
  }

  #add(key: string, task: () => Task<unknown>): Question {
    const kind = key.slice(0, key.indexOf(" "));
    const group = this.#groups.get(kind) ?? new Set();
    const later = (): unknown => {
      if (!this.#closed && this.#open.has(question)) this.#answer(new Set([question, ...first(group)]));
      return question.answer;
    };
    const question: Question = { task, group, later, answer: undefined };
    this.#groups.set(kind, group.add(question));
    this.#open.add(question);
    this.#known.set(key, question);
    return question;
  }

  /** Answers open questions and those that they raise, the oldest first, in at most `batches` batches. */
  answerAhead(batches: number): void {
    for (let left = batches; left > 0 && this.#open.size > 0; left--) this.#answer(first(this.#open));
  }

  /** Returns whether the question has been left for `answerPostponed`, and so has no answer yet. */
  postpone(key: string): boolean {
    const question = this.#known.get(key);
    return question !== undefined && this.#open.has(question) && this.#postponed?.add(question) !== undefined;
  }

  startPostponing(): void {
    this.#postponed = new Set();
  }

  /** Returns whether any answer is other than `true`, which the callers have assumed. */
  answerPostponed(): boolean {
    const postponed = [...(this.#postponed ?? [])];
    this.#postponed = undefined;
    const open = postponed.filter((question) => this.#open.has(question));
    if (open.length > 0) this.#answer(open);
    return postponed.some(({ answer }) => answer !== true);
  }

  close(): void {
    this.#closed = true;
  }

  #answer(batch: Iterable<Question>): void {
    this.#groups = new Map();
    runTask(
      this.api,
      forAll(batch, (question) => this.#run(question)),
    );
  }

  *#run(question: Question): Task<void> {
    question.answer = yield* question.task();
    question.group.delete(question);
    this.#open.delete(question);
  }
}

function first(questions: Set<Question>): Question[] {
  const batch: Question[] = [];
  for (const question of questions) if (batch.push(question) === BATCH_SIZE) break;
  return batch;
}
