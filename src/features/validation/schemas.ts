// The check of the schemas: one for the whole or one for each remaining name, with an output that fits. `Other` is
// what else may stand for a schema: a codec, or `never`.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { AreTaken, OfferedIn } from "../../types/dispatch/by-name.js";
import type { Case, Strictest } from "../../types/dispatch/operand.js";
import type { AfterNames } from "../../types/kinds/checking/by-name.js";
import type { AnyNamedRules } from "../../types/kinds/checking/rules.js";
import type {
  AsName,
  DeclaredName,
  HasUnknownNames,
  PatternKeys,
  RequiredName,
  Spelling,
} from "../../types/names/spelling.js";
import type { OfferedNames, Untyped, ValueOf } from "../../types/names/values.js";
import type { IndexProblem, MaybeAbsent, UnknownProblem } from "../../types/names/verdict.js";
import type { NO_SCHEMA } from "../../runtime/clauses.js";
import type { IsUnchecked, UnsearchedUntil } from "../../types/toolkit/inference.js";
import type { ProblemOr, Refused, SentenceAbout, VerdictOr } from "../../types/toolkit/refusal.js";
import type { KeysIn } from "../../types/toolkit/union.js";
import type { ValidationOptions } from "./expected.js";

/** What a schema gives. A codec that takes less than `unknown` is none. */
type OutputOf<Schema> =
  Schema extends StandardSchemaV1<unknown, infer Output>
    ? Output
    : Schema extends { decode(input: never): infer Result }
      ? Extract<Result, { right: unknown }>["right"]
      : never;

type IsSchema<Schema, Other> = [Schema] extends [StandardSchemaV1]
  ? true
  : [Schema] extends [Other & { decode(input: infer Input): unknown }]
    ? unknown extends Input
      ? true
      : false
    : false;

/** An optional name may come out as `undefined`. `AllowedOutput<["a?"], [1?], "a">` gives `1 | undefined`. */
type AllowedOutput<Names extends Spelling[], Args extends unknown[], Name> =
  ValueOf<Names, Args, Name> | (Name extends RequiredName<Names> ? never : undefined);

/** `OfferedSchemas<"a">` gives `{ a?: StandardSchemaV1 }`. */
type OfferedSchemas<Name extends PropertyKey> = Name[] extends unknown
  ? { [Key in Name]?: StandardSchemaV1 }
  : never;

/** Each schema as it is, or in its place a sentence, so that the error points at its key. */
type ExpectedSchemas<
  Names extends Spelling[],
  Args extends unknown[],
  Schemas,
  Other,
> = Schemas extends unknown
  ? {
      [Key in keyof Schemas]: IsSchema<Schemas[Key], Other> extends false
        ? Refused<`${typeof NO_SCHEMA}: ${AsName<Key>}.`>
        : [OutputOf<Schemas[Key]>] extends [AllowedOutput<Names, Args, AsName<Key>>]
          ? StandardSchemaV1 | Other
          : `The output of the schema does not fit the parameter: ${AsName<Key>}.`;
    }
  : never;

/** The names for which `Output` has a value of another type. */
type Misfits<
  Names extends Spelling[],
  Args extends unknown[],
  Output,
  Name = keyof Output,
> = Output extends unknown
  ? Name extends keyof Output & keyof OfferedNames<Names, Args>
    ? [Output[Name]] extends [AllowedOutput<Names, Args, AsName<Name>>]
      ? never
      : Name
    : never
  : never;

/**
 * Its output may have more names, which only its own checks need. `WholeProblem<["a"], [1], { a: 1; b: 2 }>` gives
 * `never`.
 */
type WholeProblem<Names extends Spelling[], Args extends unknown[], Output> =
  HasUnknownNames<Names> extends true
    ? never
    : ProblemOr<
        SentenceAbout<
          "The output of the schema lacks a required name",
          MaybeAbsent<Output, RequiredName<Names>>
        >,
        SentenceAbout<
          "The output of the schema does not fit the parameter",
          Misfits<Names, Args, Output, KeysIn<Output>>
        >
      >;

/** `SchemasVerdict<["a"], [1], {}, never>` gives `"No Standard Schema for: a."`. */
type SchemasVerdict<
  Names extends Spelling[],
  Args extends unknown[],
  Schemas,
  Other,
  Name = AsName<KeysIn<Schemas>>,
> =
  IsUnchecked<Schemas> extends true
    ? false
    : IsSchema<Schemas, Other> extends true
      ? ProblemOr<WholeProblem<Names, Args, OutputOf<Schemas>>, StandardSchemaV1 | Other>
      : HasUnknownNames<Names> extends true
        ? { [Key in keyof Schemas]: StandardSchemaV1 | Other }
        : PatternKeys<Name> extends never
          ? UnknownProblem<Names, Args, Name> extends never
            ? ProblemOr<
                SentenceAbout<
                  typeof NO_SCHEMA,
                  Exclude<DeclaredName<Names>, Name> | MaybeAbsent<Schemas, Name>
                >,
                ExpectedSchemas<Names, Args, Schemas, Other>
              >
            : Refused<UnknownProblem<Names, Args, Name>> & OfferedSchemas<keyof OfferedNames<Names, Args>>
          : IndexProblem;

/** What the schemas give. An optional name that comes out as `undefined` stays unbound. */
type Outputs<
  Names extends Spelling[],
  Schemas,
  Other,
  Given = IsSchema<Schemas, Other> extends true
    ? Pick<OutputOf<Schemas>, keyof OutputOf<Schemas> & DeclaredName<Names>>
    : { [Key in keyof Schemas]: OutputOf<Schemas[Key]> },
> = {
  [Key in keyof Given]-?: AsName<Key> extends RequiredName<Names>
    ? Given[Key]
    : Exclude<Given[Key], undefined>;
};

/** The outputs for a generic function are checked together, and not by its widened types. */
type GenericSchemasVerdict<
  Kind extends AnyNamedRules,
  Schemas,
  Other,
  Given = Outputs<Kind["names"], Schemas, Other>,
> =
  SchemasVerdict<Kind["names"], Untyped<Kind["names"], Kind["args"]>, Schemas, Other> extends infer Verdict
    ? [Verdict, Schemas] extends [object, Verdict]
      ? AreTaken<Kind, Given, "always"> extends true
        ? Verdict
        : SentenceAbout<"No call of the function takes the outputs of these schemas", AsName<keyof Given>>
      : Verdict
    : never;

type SchemasVerdicts<Cases extends Case, Schemas, Other> = Cases extends {
  rules: infer Kind extends AnyNamedRules;
}
  ? [GenericSchemasVerdict<Kind, Schemas, Other>]
  : [SchemasVerdict<Cases["names"], Cases["args"], Schemas, Other>];

/** What the function gives for checked input. For a generic function, the outputs of the schemas settle that. */
export type CheckedResult<Cases extends Case, Schemas, Other = never> = Cases extends {
  rules: infer Kind extends AnyNamedRules;
}
  ? UnsearchedUntil<AfterNames<Kind, "always", Readonly<Outputs<Kind["names"], Schemas, Other>>>, Schemas>
  : Cases["result"];

/** The parameters of `validated` and its kin, after the invocation. */
export type SchemasAndOptions<Cases extends Case, Schemas, Options = ValidationOptions, Other = never> = [
  schemas: VerdictOr<
    Strictest<SchemasVerdicts<Cases, Schemas, Other>>,
    Schemas | OfferedSchemas<KeysIn<OfferedIn<Cases>>> | object
  >,
  options?: Options,
];
