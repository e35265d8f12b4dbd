// The names of a schema's fields as a type, so that `lectern check` can refuse a misspelt one.

type Leaf = string | number | bigint | boolean | Date | Blob | ReadonlySet<unknown> | readonly unknown[];

type SnakeCase<S extends string, Done extends string = ""> = S extends `${infer First}${infer Rest}`
  ? SnakeCase<Rest, `${Done}${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}`>
  : Done;

/** Schemas may hold themselves, so below this depth any name passes. */
type Deepest = [0, 0, 0, 0, 0];

/** `name`, `address.city`, and the same in snake case. */
export type FieldName<T, Depth extends 0[] = []> = T extends Leaf | null | undefined
  ? never
  : Depth extends Deepest
    ? string
    : {
        [K in keyof T & string]-?: Spelling<K> | `${Spelling<K>}.${FieldName<T[K], [...Depth, 0]>}`;
      }[keyof T & string];

type Spelling<K extends string> = string extends K ? string : K | SnakeCase<K>;

/** The names inside the rows of any list. */
export type RowFieldName<T, Depth extends 0[] = []> = Depth extends Deepest
  ? never
  : T extends readonly (infer Row)[]
    ? FieldName<Row> | RowFieldName<Row, [...Depth, 0]>
    : T extends Leaf | null | undefined
      ? never
      : { [K in keyof T]-?: RowFieldName<T[K], [...Depth, 0]> }[keyof T];
