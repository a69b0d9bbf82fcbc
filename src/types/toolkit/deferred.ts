// Questions about a type that may be one of the user's type parameters, or `this`.
//
// A conditional type on such a type stays unresolved, and so would every type that depends on it. Inference always
// ends: from an unresolved type it infers `unknown`. So these types put the question through `infer`, and read
// `unknown` as "the compiler cannot tell".
//
// That must not happen too early. Where the library declares a signature, its own type parameters are unresolved as
// well, and the answer would be `unknown` for good. So each question takes a `Gate`: a type that is generic in the
// declaration and `never` in a call. A signature gets one by declaring `Gate = never` and inferring nothing for it. A
// type alias makes one with `GateOn`.

/** A gate that opens once `Type` is known, since the test waits for that. `GateOn<[1]>` gives `never`. */
export type GateOn<Type> = Type extends unknown ? never : never;

/**
 * The answer in a choice between `[true]` and `[false]`, and `unknown` if the compiler has put it off.
 * `AnswerNow<1 extends number ? [true] : [false], never>` gives `true`.
 */
export type AnswerNow<Choice, Gate> = { answer: Choice } extends { answer: [infer Answer] } | Gate
  ? Answer
  : never;

/** Whether `Type` waits for a type parameter. `IsGeneric<string[], never>` gives `false`. */
export type IsGeneric<Type, Gate> =
  unknown extends AnswerNow<[Type] extends [never] ? [true] : [false], Gate> ? true : false;

/** `Answer`, unless it waits for a type parameter. `OrIfGeneric<1, 2, never>` gives `1`. */
export type OrIfGeneric<Answer, Otherwise, Gate> = IsGeneric<Answer, Gate> extends true ? Otherwise : Answer;

/**
 * Whether `Type` is assignable to `Target`, where both may mention type parameters. A plain `extends` would ignore their
 * constraints. The constraint of an `infer` does not, and takes the place of a type that fails it. The question waits
 * until `Until` is known.
 *
 * `Holds<1, number, []>` gives `true`, and `Holds<number, 1, []>` gives `false`.
 */
export type Holds<Type, Target, Until> = { type: [Type, true] } extends
  { type: infer Found extends [Target, boolean] } | {} | GateOn<Until>
  ? Found[1] extends true
    ? true
    : false
  : never;

/**
 * A member of `Owner`, or of its constraint. Inference reads the constraint of an intersection, and
 * touches no other member. `MemberOfBound<{ a: 1; b: 2 }, "a", never>` gives `1`.
 */
export type MemberOfBound<Owner, Key extends PropertyKey, Gate> = { owner: Owner & { "~"?: 0 } } extends
  { owner: { [Name in Key]: infer Member } } | { owner: unknown } | Gate
  ? Member
  : never;

/**
 * `NoInfer` that leaves no trace in hovers: it is `Type` as soon as `Until` is known.
 * `Uninferred<1, []>` gives `1`.
 */
export type Uninferred<Type, Until> = [Type][Until extends unknown ? 0 : never];

/** Whether `Params` is a list such as `[db: string, ...Rest]`, where `Rest` is a type parameter. */
export type EndsInTypeParameter<Params, Gate> =
  unknown extends AnswerNow<Params extends unknown ? [false] : never, Gate> ? true : false;

/**
 * The compiler first tries a call without looking into an argument that is a generic function, and then `Params`
 * is still its default, `never[]`. `IsPending<never[], never>` gives `true`.
 */
export type IsPending<Params extends unknown[], Gate> =
  EndsInTypeParameter<Params, Gate> extends true
    ? false
    : number extends Params["length"]
      ? AnswerNow<[Params[number]] extends [never] ? [true] : [false], Gate> extends true
        ? true
        : false
      : false;
