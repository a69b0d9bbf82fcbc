// What is measured: eight different functions of each size, so that no call site sees only one.

// prettier-ignore
export const functions = {
  2: [
    (a, b) => a + b, (a, b) => a - b, (a, b) => a ^ b, (a, b) => a | b,
    (a, b) => a & b, (a, b) => b - a, (a, b) => a >> b, (a, b) => ~a + b,
  ],
  3: [
    (a, b, c) => a + b + c, (a, b, c) => a - b + c, (a, b, c) => (a ^ b) + c, (a, b, c) => (a | b) + c,
    (a, b, c) => (a & b) + c, (a, b, c) => b - a + c, (a, b, c) => (a >> b) + c, (a, b, c) => ~a + b + c,
  ],
  6: [
    (a, b, c, d, e, f) => a + b + c + d + e + f, (a, b, c, d, e, f) => a - b + c + d + e + f,
    (a, b, c, d, e, f) => a + b - c + d + e + f, (a, b, c, d, e, f) => a + b + c - d + e + f,
    (a, b, c, d, e, f) => a + b + c + d - e + f, (a, b, c, d, e, f) => a + b + c + d + e - f,
    (a, b, c, d, e, f) => a - b - c + d + e + f, (a, b, c, d, e, f) => a + b + c - d - e + f,
  ],
};

/** The functions of size 3, with their last parameter as a key. */
// prettier-ignore
const keyed = [
  (a, b, { c }) => a + b + c, (a, b, { c }) => a - b + c, (a, b, { c }) => (a ^ b) + c, (a, b, { c }) => (a | b) + c,
  (a, b, { c }) => (a & b) + c, (a, b, { c }) => b - a + c, (a, b, { c }) => (a >> b) + c, (a, b, { c }) => ~a + b + c,
];

/** The same, with a default for it. */
// prettier-ignore
const defaulted = [
  (a, b, c = 2) => a + b + c, (a, b, c = 2) => a - b + c, (a, b, c = 2) => (a ^ b) + c, (a, b, c = 2) => (a | b) + c,
  (a, b, c = 2) => (a & b) + c, (a, b, c = 2) => b - a + c, (a, b, c = 2) => (a >> b) + c, (a, b, c = 2) => ~a + b + c,
];

const REGISTRY = { a: 7, b: 1, c: 2, other: 3 };

const NAMES = ["a", "b", "c", "d", "e", "f"];

const byPosition = (curry) => ({ whole: curry, chain: curry, half: (fn, values) => curry(fn)(...values) });

const dataLast = (make) => ({ dataLast: make, bound: (fn) => make(fn)(1, 2), piped: (fn) => make(fn)(1, 2) });

const parsing = (schema, fn) => (input) => {
  const { a, b, c } = schema.parse(input);
  return fn(a, b, c);
};

/** The input is of its second member, which has a name that the function lacks. */
const unionOf = (z) =>
  z.discriminatedUnion("b", [
    z.object({ a: z.number(), b: z.literal(0), c: z.number(), note: z.string() }),
    z.object({ a: z.number(), b: z.literal(1), c: z.number(), code: z.string() }),
  ]);

/** Each loads one library: `whole` takes all arguments, `chain` one at a time, `half` only the last. */
export const libraries = {
  async invocations() {
    const { params, into, invoke, inject, validated } = await import("invocations");
    const { z } = await import("zod");
    const declare = (fn) => params(...NAMES.slice(0, fn.length)).build(fn);
    const names = params("a", "b", "c");
    return {
      ...byPosition(declare),
      named: true,
      declare: (fn) => params("a", "b", "c").build(fn),
      dataLast: (fn) => names.pipeable(fn),
      curried: (fn) => names.curry(fn),
      bound: (fn) => names.bind(fn, { b: 1, c: 2 }),
      piped: (fn) => into(declare(fn).with({ b: 1, c: 2 }), "a"),
      optionalOpen: (fn) => params("a", "b", "c?").build(defaulted[functions[3].indexOf(fn)])(1),
      optionsBound: (fn) => params("a", "b", ["c"]).build(keyed[functions[3].indexOf(fn)])(1).with({ c: 2 }),
      invoke,
      injection: { prepare: declare, run: inject, registry: REGISTRY },
      validator: (fn) => validated(declare(fn), { a: z.number(), b: z.number(), c: z.number() }),
    };
  },
  // It has a process of its own, so that Zod sees one kind of schema there, as it does in its own.
  async "invocations, whole"() {
    const { params, validated } = await import("invocations");
    const { z } = await import("zod");
    const schema = () => z.strictObject({ a: z.number(), b: z.number(), c: z.number() });
    return { wholeValidator: (fn) => validated(params("a", "b", "c").build(fn), schema()) };
  },
  async "invocations, union"() {
    const { params, validated } = await import("invocations");
    const { z } = await import("zod");
    return { unionValidator: (fn) => validated(params("a", "b", "c").build(fn), unionOf(z)) };
  },
  async "Zod, union"() {
    const { z } = await import("zod");
    return { unionValidator: (fn) => parsing(unionOf(z), fn) };
  },
  async Effect() {
    const { dual } = await import("effect/Function");
    return dataLast((fn) => dual(3, fn));
  },
  async Remeda() {
    const { purry } = await import("remeda");
    return dataLast(
      (fn) =>
        (...args) =>
          purry(fn, args),
    );
  },
  async "typed-inject"() {
    const { createInjector } = await import("typed-inject");
    const registry = Object.entries(REGISTRY).reduce(
      (made, entry) => made.provideValue(...entry),
      createInjector(),
    );
    const prepare = (fn) => Object.assign(fn, { inject: ["a", "b", "c"] });
    return { injection: { prepare, run: (fn, injector) => injector.injectFunction(fn), registry } };
  },
  async Zod() {
    const { z } = await import("zod");
    const validator = (fn) => parsing(z.strictObject({ a: z.number(), b: z.number(), c: z.number() }), fn);
    return { validator, wholeValidator: validator };
  },
  async Ramda() {
    const { curry, __ } = await import("ramda");
    return { ...byPosition(curry), declare: curry, gap: __, curried: curry };
  },
  async lodash() {
    const { curry } = (await import("lodash")).default;
    return { ...byPosition(curry), declare: curry };
  },
  async "just-curry-it"() {
    const curry = (await import("just-curry-it")).default;
    return { ...byPosition(curry), declare: curry };
  },
  async closures() {
    const chains = {
      2: (fn) => (a) => (b) => fn(a, b),
      3: (fn) => (a) => (b) => (c) => fn(a, b, c),
      6: (fn) => (a) => (b) => (c) => (d) => (e) => (f) => fn(a, b, c, d, e, f),
    };
    const chain = (fn) => chains[fn.length](fn);
    return {
      whole: (fn) => fn,
      chain,
      half: (fn, values) => values.reduce((f, value) => f(value), chain(fn)),
    };
  },
};

/**
 * For each case: the eight subjects, a loop over them, and the arguments that step `i` must amount
 * to. Each has a loop of its own, since a shared one would add a call to every step.
 */
// prettier-ignore
export function cases(library) {
  const { whole, chain, half, declare, invoke, injection, named, gap } = library;
  const all = {};
  const add = (title, size, make, args, loop) => {
    if (!make) return;
    const fns = functions[size];
    all[`${title}, ${size}`] = { fns, subjects: fns.map((fn) => make(fn)), args: (i) => args(i).slice(0, size), loop };
  };
  const first = (i) => [i, 1, 2, 3, 4, 5];
  const second = (i) => [1, i, 2, 3, 4, 5];

  add("all at once", 2, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1); return s; });
  add("all at once", 3, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1, 2); return s; });
  add("all at once", 6, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1, 2, 3, 4, 5); return s; });

  add("last argument", 2, half && ((fn) => half(fn, [1])), (i) => [1, i],
    (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("last argument", 3, half && ((fn) => half(fn, [1, 2])), (i) => [1, 2, i],
    (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("last argument", 6, half && ((fn) => half(fn, [1, 2, 3, 4, 5])), (i) => [1, 2, 3, 4, 5, i],
    (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });

  add("one at a time", 2, chain, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i)(1); return s; });
  add("one at a time", 3, chain, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i)(1)(2); return s; });
  add("one at a time", 6, chain, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i)(1)(2)(3)(4)(5); return s; });

  if (named) {
    add("second first", 2, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7].with({ b: i })(1); return s; });
    add("second first", 3, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7].with({ b: i })(1, 2); return s; });
    add("second first", 6, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7].with({ b: i })(1, 2, 3, 4, 5); return s; });
  } else if (gap) {
    add("second first", 2, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](gap, i)(1); return s; });
    add("second first", 3, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](gap, i)(1, 2); return s; });
    add("second first", 6, whole, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](gap, i)(1, 2, 3, 4, 5); return s; });
  }

  add("pipeable", 3, library.dataLast, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](1, 2)(i); return s; });
  add("bind", 3, library.bound, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("into", 3, library.piped, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("optional open", 3, library.optionalOpen, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("options bound", 3, library.optionsBound, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("curry", 3, library.curried, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i)(1)(2); return s; });
  add("invoke", 3, invoke && whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= invoke(fs[i & 7], { a: i, b: 1, c: 2 }); return s; });
  add("inject", 3, injection?.prepare, () => [7, 1, 2], (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= injection.run(fs[i & 7], injection.registry); return s; });
  add("validated", 3, library.validator, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7]({ a: i, b: 1, c: 2 }); return s; });
  add("validated whole", 3, library.wholeValidator, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7]({ a: i, b: 1, c: 2 }); return s; });
  add("validated union", 3, library.unionValidator, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7]({ a: i, b: 1, c: 2, code: "x" }); return s; });
  add("declare and call", 3, declare && ((fn) => fn), first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= declare(fs[i & 7])(i, 1, 2); return s; });
  return all;
}

const CURRIES = ["Ramda", "lodash", "just-curry-it"];

/** What each case is held against: the fastest of `peers`, at the same work or at the case `at`. */
export const PEERS = {
  "all at once": { peers: CURRIES },
  "last argument": { peers: CURRIES },
  "one at a time": { peers: CURRIES },
  "second first": { peers: ["Ramda"] },
  pipeable: { peers: ["Effect"] },
  bind: { peers: ["Effect"] },
  into: { peers: ["Effect"] },
  "optional open": { peers: ["Ramda"], at: "last argument, 3" },
  "options bound": { peers: ["Ramda"], at: "last argument, 3" },
  curry: { peers: ["Ramda"] },
  inject: { peers: ["typed-inject"] },
  "validated whole": { peers: ["Zod"] },
  "validated union": { peers: ["Zod"] },
  validated: { peers: ["Zod"] },
  "declare and call": { peers: ["lodash"] },
};
