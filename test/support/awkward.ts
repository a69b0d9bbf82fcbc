// Real functions with awkward signatures. test/libraries.test.ts compiles this with each compiler.

import { spawn } from "node:child_process";
import { group } from "d3-array";
import lodash from "lodash";
import { params } from "invocations";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function same<A, B>(direct: A, ours: B, ...proof: Same<A, B> extends true ? [] : [never]): void;

interface User {
  id: number;
  name: string;
}
declare const users: User[];
const isNew = (user: User) => user.id > 1;

// Generic and overloaded, with no `this`
const parted = params("xs", "test").build(lodash.partition);
parted(users)(isNew);
params("xs", "by").build(lodash.sortBy)(users)("name");
// @ts-expect-error -- no signature takes a number
parted(1)(isNew);
same(
  lodash.partition(users, isNew),
  params("xs", "test").build(lodash.partition<User>)(users)((user) => user.id > 1),
);

// Plain names over a generic rest
params("xs", "key").named(group)({ xs: users, key: (user: User) => user.name });
// @ts-expect-error -- the key is no function
params("xs", "key").named(group)({ xs: users, key: 1 });

// The overload that a direct call takes
same(spawn("ls", {}), params("command", "options").build(spawn)("ls")({}));
