import { expectError, expectType } from "tsd";
import { z } from "zod";
import { params, validated, validatedAsync, type Issue } from "invocations";
import { tryInvoke } from "invocations/fp-ts";

const abs = params("n").build(Math.abs);
const schemas = { n: z.number() };

expectType<(input: unknown) => number>(validated(abs, schemas, { ignore: ["_csrf", /^utm_/] }));
expectType<(input: unknown) => Promise<number>>(validatedAsync(abs, schemas, { form: true }));
expectType<number | readonly Issue[]>(validated(abs, schemas, { onInvalid: (error) => error.issues })({}));
expectType<Promise<number | string>>(
  validatedAsync(abs, schemas, { onInvalid: async (error) => error.message })({}),
);
expectError(validated(abs, schemas, { ignore: "_csrf" }));
expectError(validated(abs, schemas, { onInvalid: "no" }));
expectError(tryInvoke(abs, schemas, { onInvalid: () => 0 }));
