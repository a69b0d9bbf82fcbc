// Reads io-ts, whose codecs have a `_tag`. One that is piped or written by hand has none, and neither has a `Decoder`.

import { fieldsIn, intersectionOf, NO_OBJECT, objectOf, unionOf } from "./shape.js";
import type { Field, Reading } from "./shape.js";

/** Each sort of codec has some of these. */
interface Described extends Record<"type" | "domain", Described> {
  readonly _tag?: string;
  readonly props: Record<string, Described>;
  readonly types: readonly Described[];
  readonly value: unknown;
  readonly keys: object;
}

/** What `invocations/fp-ts` makes of a codec. */
interface IoTs {
  readonly codec: Described;
  readonly asSchema: (codec: unknown) => unknown;
}

export function readIoTs({ codec: whole, asSchema }: IoTs): Reading {
  function read(codec: Described): Reading {
    const type = codec._tag?.replace(/Type$/, "") ?? "";
    const isOptional = type === "Partial";
    const fieldOf = (one: Described): Field => ({
      schema: asSchema(one),
      isOptional,
      tags: isOptional
        ? undefined
        : one._tag === "LiteralType"
          ? [one.value]
          : one._tag === "KeyofType"
            ? Object.keys(one.keys)
            : undefined,
    });
    if (/^(Interface|Partial|Strict)$/.test(type)) return objectOf(fieldsIn(codec.props, fieldOf), "passed");
    if (type === "Dictionary")
      return codec.domain._tag === "StringType" ? objectOf([], "checked") : undefined;
    if (type === "Union") return unionOf(codec.types.map(read));
    if (type === "Intersection") return intersectionOf(codec.types.map(read));
    if (/^(Exact|Readonly|Refinement|Recursive)$/.test(type)) return read(codec.type);
    return /^(Null|Undefined|Void|Never|String|Number|Boolean|Literal|Keyof|(Readonly)?Array|Tuple)$/.test(
      type,
    )
      ? NO_OBJECT
      : undefined;
  }
  return read(whole);
}
