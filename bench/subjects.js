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

const NAMES = ["a", "b", "c", "d", "e", "f"];

const byPosition = (curry) => ({ whole: curry, chain: curry, half: (fn, values) => curry(fn)(...values) });

/** Each loads one library: `whole` takes all arguments, `chain` one at a time, `half` only the last. */
export const libraries = {
  async invocations() {
    const { params, invoke, inject } = await import("invocations");
    const declare = (fn) => params(...NAMES.slice(0, fn.length)).build(fn);
    const optional = (fn) => params("a", "b", "c?").build(fn)(1);
    return { ...byPosition(declare), declare, optional, invoke, inject, named: true };
  },
  async Ramda() {
    const { curry, __ } = await import("ramda");
    return { ...byPosition(curry), declare: curry, gap: __ };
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
export function cases({ whole, chain, half, declare, optional, invoke, inject, named, gap }) {
  const all = {};
  const add = (title, size, make, args, loop) => {
    const fns = functions[size];
    all[`${title}, ${size}`] = { fns, subjects: fns.map((fn) => make(fn)), args: (i) => args(i).slice(0, size), loop };
  };
  const first = (i) => [i, 1, 2, 3, 4, 5];
  const second = (i) => [1, i, 2, 3, 4, 5];

  add("all at once", 2, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1); return s; });
  add("all at once", 3, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1, 2); return s; });
  add("all at once", 6, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 1, 2, 3, 4, 5); return s; });

  add("last argument", 2, (fn) => half(fn, [1]), (i) => [1, i],
    (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("last argument", 3, (fn) => half(fn, [1, 2]), (i) => [1, 2, i],
    (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i); return s; });
  add("last argument", 6, (fn) => half(fn, [1, 2, 3, 4, 5]), (i) => [1, 2, 3, 4, 5, i],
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

  if (declare)
    add("declare and call", 3, (fn) => fn, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= declare(fs[i & 7])(i, 1, 2); return s; });
  if (named) {
    add("last two, one optional", 3, optional, second, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= fs[i & 7](i, 2); return s; });
    add("invoke", 3, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= invoke(fs[i & 7], { a: i, b: 1, c: 2 }); return s; });
    add("inject", 3, whole, first, (fs, n) => { let s = 0; for (let i = 0; i < n; i++) s ^= inject(fs[i & 7], { a: i, b: 1, c: 2, x: 3 }); return s; });
  }
  return all;
}
