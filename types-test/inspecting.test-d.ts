import { expectError, expectType } from "tsd";
import { explain, inspect, isInvocation, params, type Invocation } from "invocations";
import { parametersOf, reflect, verify, type SourceParameter } from "invocations/reflect";

const f = params("a", "b?", ["k"]).build((_a: 1, _b: 2 | undefined, _options: { k: 3 }) => 0);
const snapshot = inspect(f(1));
expectType<readonly ["k"]>(snapshot.missing);
expectType<
  readonly [{ readonly name: "b"; readonly kind: "optional" }, { readonly name: "k"; readonly kind: "key" }]
>(snapshot.parameters);
expectType<string>(explain(f));
expectError(inspect(parseInt));
expectError(verify(parseInt));

declare const anything: unknown;
if (isInvocation(anything)) expectType<Invocation>(anything);
declare const either: number | typeof f;
if (isInvocation(either)) expectType<typeof f>(either);
else expectType<number>(either);

// What the compiler cannot know is unknown, never any.
const loose = reflect(parseInt);
expectType<unknown>(loose(1, 2));
expectType<unknown>(loose.with({ any: "name" }));
expectType<Invocation>(loose.partial(1).prepare({ any: "name" }));
expectType<readonly string[]>(inspect(loose).missing);
expectType<SourceParameter[]>(parametersOf(class {}));
