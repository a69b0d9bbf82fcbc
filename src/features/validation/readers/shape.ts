// What the structure of a schema says about its names, and how the structures of its parts combine.
//
// A reader gives `undefined` for a part that it does not know. Every combination then gives `undefined` too, so a shape
// never has only some of the names.

export interface Field {
  /** The field's own schema, which the conventions of forms ask. They pass over one that is no Standard Schema. */
  readonly schema: unknown;
  /** Whether the object is known to do without the name. */
  readonly isOptional?: boolean | undefined;
  /** The only values that the field takes, if it is a tag. */
  readonly tags?: readonly unknown[] | undefined;
}

/** One kind of object that a schema takes. A union has several. */
export interface Member {
  readonly fields: ReadonlyMap<string, Field>;
  /** What becomes of a name that it does not declare. `"passed"` is also for where that cannot be told. */
  readonly further: "left out" | "passed" | "checked";
}

export interface Shape {
  readonly members: readonly Member[];
  /** Whether the input is changed before the members see it, so that their names need not be the input's. */
  readonly prepares: boolean;
  /** Whether their output is changed, so that the result may have other names. */
  readonly transforms: boolean;
}

export type Reading = Shape | undefined;

/** A stage of a pipe that is a function of the user's. */
export const TRANSFORM = Symbol("transform");

/** For a schema that takes no object of names, as the `null` in a union does not. */
export const NO_OBJECT: Shape = { members: [], prepares: false, transforms: false };

export const objectOf = (fields: Iterable<readonly [string, Field]>, further: Member["further"]): Shape => ({
  ...NO_OBJECT,
  members: [{ fields: new Map(fields), further }],
});

/** The fields of an object of schemas, by name. */
export const fieldsIn = <Schema>(
  schemas: Record<string, Schema>,
  fieldOf: (schema: Schema) => Field,
): [string, Field][] => Object.entries(schemas).map(([name, schema]) => [name, fieldOf(schema)]);

/** A record whose keys are listed, as in an enum. Each has the schema `value`. */
export const recordOf = (keys: readonly unknown[], value: unknown): Shape =>
  objectOf(
    keys.map((key) => [String(key), { schema: value, isOptional: true }]),
    "passed",
  );

/** Intersections of unions multiply their members. Past this many, the names count as hidden. */
const MOST_MEMBERS = 10_000;

function combined(
  parts: readonly Reading[],
  membersOf: (shapes: readonly Shape[]) => Member[] | undefined,
): Reading {
  const shapes = parts.filter((part) => part !== undefined);
  const members = shapes.length === parts.length && membersOf(shapes);
  return members
    ? {
        members,
        prepares: shapes.some(({ prepares }) => prepares),
        transforms: shapes.some(({ transforms }) => transforms),
      }
    : undefined;
}

export const unionOf = (parts: readonly Reading[]): Reading =>
  combined(parts, (shapes) => shapes.flatMap(({ members }) => members));

const both = (one: Member, other: Member): Member => ({
  fields: new Map([...one.fields, ...other.fields]),
  further:
    (["checked", "passed"] as const).find((way) => way === one.further || way === other.further) ??
    "left out",
});

export const intersectionOf = (parts: readonly Reading[]): Reading =>
  combined(parts, (shapes) =>
    shapes.reduce((count, { members }) => count * members.length, 1) > MOST_MEMBERS
      ? undefined
      : shapes.reduce<Member[]>(
          (done, { members }) => done.flatMap((one) => members.map((other) => both(one, other))),
          [{ fields: new Map(), further: "left out" }],
        ),
  );

/** A pipe, whose first stage gets the input. A later stage can add names only if those before it pass them on. */
export function pipeOf([first, ...later]: readonly (Reading | typeof TRANSFORM)[]): Reading {
  if (!first || first === TRANSFORM || !first.members.length) {
    const inner = later.length ? pipeOf(later) : undefined;
    // A pipe that starts with a text, such as one of JSON, takes no object of names.
    return first && first !== TRANSFORM ? first : inner && { ...inner, prepares: true };
  }
  return later.reduce<Reading>((done, stage) => {
    const isOpen = stage !== TRANSFORM && done?.members.some(({ further }) => further !== "left out");
    return isOpen && stage?.members.length !== 0
      ? intersectionOf([done, stage])
      : done && { ...done, transforms: true };
  }, first);
}
