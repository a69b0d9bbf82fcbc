// Half-applied functions from another module, in an fp-ts pipeline. No callback needs an annotation.

import { pipe } from "fp-ts/lib/function.js";
import * as O from "fp-ts/lib/Option.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import { explain } from "invocations";
import { add, find, findPosts } from "./tables.js";

add("users", { id: 1, name: "Ada" });
pipe(
  [
    { author: 1, title: "Engines", likes: 12 },
    { author: 1, title: "Looms", likes: 3 },
  ],
  RA.map(add("posts")),
);

// @ts-expect-error -- a user is no post
export const mistake = () => add("posts", { id: 2, name: "Bo" });

const popularBy = (name: string) =>
  pipe(
    find("users", (user) => user.name === name),
    RA.head,
    O.map((user) => findPosts((post) => post.author === user.id && post.likes > 10)),
    O.map(RA.map((post) => post.title)),
    O.getOrElse((): readonly string[] => []),
  );

console.log(explain(findPosts));
console.log(popularBy("Ada"), popularBy("Bo"));
