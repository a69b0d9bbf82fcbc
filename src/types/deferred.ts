// Questions about a type that may be one of the user's type parameters, or `this`. A conditional
// type would wait for it for ever. Inference does not wait: it learns nothing, and says so.
//
// `Now` must be generic until the question is due, and `never` from then on. Without it the
// compiler would answer once and for all, where the question is written.

/**
 * The answer in a choice between `[true]` and `[false]`, and `unknown` if the compiler has put it off.
 * `AnswerNow<1 extends number ? [true] : [false], never>` gives `true`.
 */
export type AnswerNow<Choice, Now> = { answer: Choice } extends { answer: [infer Answer] } | Now
  ? Answer
  : never;

/** Whether `Type` waits for a type parameter. `IsGeneric<string[], never>` gives `false`. */
export type IsGeneric<Type, Now> =
  unknown extends AnswerNow<[Type] extends [never] ? [true] : [false], Now> ? true : false;

/**
 * A member of `Owner`, or of its constraint. Inference reads the constraint of an intersection, and
 * touches no other member. `MemberOfBound<{ a: 1; b: 2 }, "a", never>` gives `1`.
 */
export type MemberOfBound<Owner, Key extends PropertyKey, Now> = { owner: Owner & { "~"?: 0 } } extends
  { owner: { [Name in Key]: infer Member } } | { owner: unknown } | Now
  ? Member
  : never;

/**
 * `NoInfer` that leaves no trace in hovers: it is `Type` as soon as `Until` is known.
 * `Uninferred<1, []>` gives `1`.
 */
export type Uninferred<Type, Until> = [Type][Until extends unknown ? 0 : never];
