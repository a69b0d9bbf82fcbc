// The check of an object of schemas: one for each remaining name, with an output that fits it.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { AreTaken, OfferedIn } from "../kinds/any/by-name.js";
import type { Case, Strictest } from "../kinds/any/operand.js";
import type { AnyNamedRules } from "../kinds/rules/rules.js";
import type {
  AsName,
  DeclaredName,
  HasUnknownNames,
  PatternKeys,
  RequiredName,
  Spelling,
} from "../names/spelling.js";
import type { OfferedNames, Untyped, ValueOf } from "../names/values.js";
import type { IndexProblem, MaybeAbsent, UnknownProblem } from "../names/verdict.js";
import type { IsUnchecked } from "../toolkit/inference.js";
import type { ProblemOr, Refused, SentenceAbout, VerdictOr } from "../toolkit/refusal.js";
import type { KeysIn } from "../toolkit/union.js";
import type { ValidationOptions } from "./validator.js";

/** An optional name may come out as `undefined`. `AllowedOutput<["a?"], [1?], "a">` gives `1 | undefined`. */
type AllowedOutput<Names extends Spelling[], Args extends unknown[], Name> =
  ValueOf<Names, Args, Name> | (Name extends RequiredName<Names> ? never : undefined);

/** `OfferedSchemas<"a">` gives `{ a?: StandardSchemaV1 }`. */
type OfferedSchemas<Name extends PropertyKey> = Name[] extends unknown
  ? { [Key in Name]?: StandardSchemaV1 }
  : never;

/** Each schema as it is, or in its place a sentence, so that the error points at its key. */
type ExpectedSchemas<Names extends Spelling[], Args extends unknown[], Schemas> = Schemas extends unknown
  ? {
      [Key in keyof Schemas]: Schemas[Key] extends StandardSchemaV1<
        unknown,
        AllowedOutput<Names, Args, AsName<Key>>
      >
        ? StandardSchemaV1
        : Schemas[Key] extends StandardSchemaV1
          ? `The output of the schema does not fit the parameter: ${AsName<Key>}.`
          : Refused<`No Standard Schema for: ${AsName<Key>}.`>;
    }
  : never;

/** `SchemasVerdict<["a"], [1], {}>` gives `"No Standard Schema for: a."`. */
type SchemasVerdict<
  Names extends Spelling[],
  Args extends unknown[],
  Schemas,
  Name = AsName<KeysIn<Schemas>>,
> =
  IsUnchecked<Schemas> extends true
    ? false
    : [Schemas] extends [StandardSchemaV1]
      ? "Expected one schema for each name, such as the .shape of an object schema."
      : HasUnknownNames<Names> extends true
        ? { [Key in keyof Schemas]: StandardSchemaV1 }
        : PatternKeys<Name> extends never
          ? UnknownProblem<Names, Args, Name> extends never
            ? ProblemOr<
                SentenceAbout<
                  "No Standard Schema for",
                  Exclude<DeclaredName<Names>, Name> | MaybeAbsent<Schemas, Name>
                >,
                ExpectedSchemas<Names, Args, Schemas>
              >
            : Refused<UnknownProblem<Names, Args, Name>> & OfferedSchemas<keyof OfferedNames<Names, Args>>
          : IndexProblem;

/** What the schemas give. An optional name that comes out as `undefined` stays unbound. */
type Outputs<Names extends Spelling[], Schemas> = {
  [Key in keyof Schemas]: Schemas[Key] extends StandardSchemaV1<unknown, infer Output>
    ? AsName<Key> extends RequiredName<Names>
      ? Output
      : Exclude<Output, undefined>
    : never;
};

/** The outputs for a generic function are checked together, and not by its widened types. */
type GenericSchemasVerdict<Kind extends AnyNamedRules, Schemas> =
  SchemasVerdict<Kind["names"], Untyped<Kind["names"], Kind["args"]>, Schemas> extends infer Verdict
    ? [Verdict, Schemas] extends [object, Verdict]
      ? AreTaken<Kind, Outputs<Kind["names"], Schemas>, "always"> extends true
        ? Verdict
        : SentenceAbout<"No call of the function takes the outputs of these schemas", AsName<keyof Schemas>>
      : Verdict
    : never;

type Verdicts<Cases extends Case, Schemas> = Cases extends { rules: infer Kind extends AnyNamedRules }
  ? [GenericSchemasVerdict<Kind, Schemas>]
  : [SchemasVerdict<Cases["names"], Cases["args"], Schemas>];

/** The parameter for the schemas. */
type SchemasFor<Cases extends Case, Schemas> = VerdictOr<
  Strictest<Verdicts<Cases, Schemas>>,
  Schemas | OfferedSchemas<KeysIn<OfferedIn<Cases>>> | object
>;

/** The parameters of `validated` and its kin, after the invocation. */
export type SchemasAndOptions<Cases extends Case, Schemas, Options = ValidationOptions> = [
  schemas: SchemasFor<Cases, Schemas>,
  options?: Options,
];
