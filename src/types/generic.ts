// Questions about a type that may be one of the user's type parameters, or `this`. A conditional
// type would wait for it for ever. Inference does not wait: it learns nothing, and says so.
//
// `Never` must be generic until the question is due, and `never` from then on. Without it the
// compiler would answer once and for all, where the question is written.

/** The answer in `[true]` or `[false]`, and `unknown` if the compiler has put the choice off. */
export type Decide<Choice, Never> = { answer: Choice } extends { answer: [infer Answer] } | Never
  ? Answer
  : never;

export type IsGeneric<Type, Never> =
  unknown extends Decide<[Type] extends [never] ? [true] : [false], Never> ? true : false;
