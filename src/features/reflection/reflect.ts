import { namesOf } from "../../runtime/declaration.js";
import type { Callable, Parameter } from "../../runtime/declaration.js";
import { declare } from "../../runtime/declare.js";
import { DeclarationError } from "../../runtime/errors.js";
import { hasState, stateShownBy } from "../../runtime/invocation.js";
import { kindOf } from "../../runtime/kind.js";
import type { ParameterKind } from "../../runtime/kind.js";
import { start } from "../../runtime/state.js";
import { list, quote, title, validNames } from "../../runtime/wording.js";
import type { Operand } from "../../types/dispatch/operand.js";
import type { Invocation } from "../../types/kinds/plain/invocation.js";
import type { Spelling } from "../../types/names/spelling.js";
import { contradiction, mayBeRewritten } from "./compare.js";
import { isMadeUp } from "./compiled.js";
import { ReflectionError } from "./error.js";
import { nameOf, read, signatureOf, unreadable } from "./signature.js";

/**
 * A parameter as the source has it. A pattern has no name, and `default` is source text.
 *
 * @example
 * ```ts
 * import type { SourceParameter } from "invocations/reflect";
 *
 * const radix: SourceParameter = { name: "radix", kind: "optional", default: "10" };
 * ```
 */
export interface SourceParameter {
  readonly name: string | undefined;
  readonly kind: ParameterKind;
  readonly default?: string;
}

/**
 * The parameters of a function or class, read from its source, or those that an invocation has left.
 * Minifiers and bundlers rename parameters, so shipped code should declare them with `params`.
 *
 * @example
 * ```ts
 * import { parametersOf } from "invocations/reflect";
 *
 * parametersOf((text: string, radix = 10) => parseInt(text, radix))[1]; // => { name: "radix", kind: "optional", default: "10" }
 * ```
 */
export function parametersOf(fn: Function): SourceParameter[] {
  return signatureOf(fn).parameters.map((found) => ({
    name: found.name,
    kind: kindOf(found),
    ...(found.default !== undefined && { default: found.default }),
  }));
}

/**
 * An invocation of `fn` under the names in its source. A class is constructed. The compiler cannot
 * know those names, so every step is typed `unknown`.
 *
 * @example
 * ```ts
 * import { reflect } from "invocations/reflect";
 *
 * reflect((n: number, e: number) => n ** e).prepare({ e: 2 })(5); // => 25
 * ```
 */
export function reflect(fn: Function): Invocation;
export function reflect(fn: unknown): unknown {
  if (hasState(fn)) return fn;
  const { parameters: found, endsInObject, onlyForwards } = signatureOf(fn);
  if (onlyForwards && found.some(({ name }) => isMadeUp(name)))
    throw unreadable(fn, "A compiler has replaced its parameters");
  const parameters: Parameter[] = [];
  for (const { name, marker, key, slot } of found) {
    if (name === undefined) throw unreadable(fn, "A pattern or a computed key has no name");
    if (namesOf(parameters).includes(name))
      throw unreadable(fn, `It has the name ${quote(name)} twice`, [name]);
    parameters.push({ name, marker, key, slot });
  }
  if (endsInObject && !parameters.at(-1)?.key) throw unreadable(fn, "An empty pattern has no name");

  const original = fn as Callable;
  const construct: Callable = (args) => Reflect.construct(original, args as unknown[]);
  return declare(
    read(fn).isClass
      ? start(parameters, nameOf(fn), construct, () => fn)
      : start(parameters, nameOf(fn), original),
  );
}

/**
 * Throws `DeclarationError` if the declared names of `f` differ from those in its function's source.
 * No type can catch swapped names, so call it in a test.
 *
 * @example
 * ```ts
 * import { params } from "invocations";
 * import { verify } from "invocations/reflect";
 *
 * verify(params("n", "e").build((n: number, e: number) => n ** e));
 * ```
 */
export function verify<
  Names extends Spelling[],
  Args extends unknown[],
  Result,
  F = Invocation<Names, Args, Result>,
  Gate = never,
>(f: Operand<F, Names, Args, Result, Gate>): void;
export function verify(f: unknown): void {
  const { name, parameters, source, target } = stateShownBy(f).layout.declaration;
  if (!parameters.length) return;
  const signature = signatureOf(source?.() ?? target);
  const declared = namesOf(parameters);
  const faults = parameters.flatMap((parameter) => {
    const text = contradiction(parameter, signature, declared);
    return text ? { parameter, name: parameter.name, text } : [];
  });
  if (!faults.length) return;
  if (faults.some(({ parameter }) => mayBeRewritten(parameter, signature)))
    throw new ReflectionError(
      `${title(name)}: The source was rewritten, so these names cannot be checked: ${list(namesOf(faults), quote)}. Verify it before it is compiled or minified.`,
      namesOf(faults),
    );
  const actual = signature.parameters.flatMap(({ name }) => name ?? []);
  throw new DeclarationError(
    `${title(name)}: Declared names differ from the source: ${list(faults, ({ text }) => text)}. ${validNames(actual)}`,
    namesOf(faults),
  );
}
