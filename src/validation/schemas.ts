// The check of an object of schemas: one for each remaining name, with an output that fits it.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type {
  IndexProblem,
  IsUnchecked,
  KeysIn,
  Offered,
  UnknownProblem,
  Unsure,
  ValueOf,
} from "../types/names.js";
import type { Blame, Refused, Unless } from "../types/refusal.js";
import type { AsName, DeclaredName, IsLoose, Patterns, RequiredName, Spelling } from "../types/spelling.js";

/** An optional name may come out as `undefined`. */
type Output<Names extends Spelling[], Args extends unknown[], Name> =
  ValueOf<Names, Args, Name> | (Name extends RequiredName<Names> ? never : undefined);

type Slots<Name extends PropertyKey> = Name[] extends unknown ? { [Key in Name]?: StandardSchemaV1 } : never;

/** Each schema as it is, or in its place a sentence, so that the error points at its key. */
type Fitting<Names extends Spelling[], Args extends unknown[], Schemas> = Schemas extends unknown
  ? {
      [Key in keyof Schemas]: Schemas[Key] extends StandardSchemaV1<unknown, Output<Names, Args, AsName<Key>>>
        ? StandardSchemaV1
        : Schemas[Key] extends StandardSchemaV1
          ? `The output of the schema does not fit the parameter: ${AsName<Key>}.`
          : Refused<`No Standard Schema for: ${AsName<Key>}.`>;
    }
  : never;

type Check<Names extends Spelling[], Args extends unknown[], Schemas, Name = AsName<KeysIn<Schemas>>> =
  IsUnchecked<Schemas> extends true
    ? false
    : IsLoose<Names> extends true
      ? { [Key in keyof Schemas]: StandardSchemaV1 }
      : Patterns<Name> extends never
        ? UnknownProblem<Names, Args, Name> extends never
          ? Unless<
              Blame<"No Standard Schema for", Exclude<DeclaredName<Names>, Name> | Unsure<Schemas, Name>>,
              Fitting<Names, Args, Schemas>
            >
          : Refused<UnknownProblem<Names, Args, Name>> & Slots<keyof Offered<Names, Args>>
        : IndexProblem;

/** The parameter for the schemas, built as `ByName` is. */
export type SchemasFor<Names extends Spelling[], Args extends unknown[], Schemas> =
  Check<Names, Args, Schemas> extends infer Verdict extends object | string
    ? Verdict
    : Schemas | Slots<keyof Offered<Names, Args>> | object;
