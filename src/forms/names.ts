// The names of a schema's fields as a type, so that `lectern check` can reject a misspelt one.

type Leaf = string | number | bigint | boolean | Date | Blob | ReadonlySet<unknown> | readonly unknown[];

type SnakeCase<S extends string, Done extends string = ""> = S extends `${infer First}${infer Rest}`
  ? SnakeCase<Rest, `${Done}${First extends Lowercase<First> ? First : `_${Lowercase<First>}`}`>
  : Done;

/** A schema may be recursive, so any name is accepted below this depth. */
type Deepest = [0, 0, 0, 0, 0];

/** The dotted name of each field, such as `address.city`, as written and in snake case. */
export type FieldName<T, Depth extends 0[] = []> = T extends Leaf | null | undefined
  ? never
  : Depth extends Deepest
    ? string
    : {
        [K in keyof T & string]-?: Spelling<K> | `${Spelling<K>}.${FieldName<T[K], [...Depth, 0]>}`;
      }[keyof T & string];

type Spelling<K extends string> = string extends K ? string : K | SnakeCase<K>;

/** The names of the fields in the rows of any list in the schema. */
export type RowFieldName<T, Depth extends 0[] = []> = Depth extends Deepest
  ? never
  : T extends readonly (infer Row)[]
    ? FieldName<Row> | RowFieldName<Row, [...Depth, 0]>
    : T extends Leaf | null | undefined
      ? never
      : { [K in keyof T]-?: RowFieldName<T[K], [...Depth, 0]> }[keyof T];
