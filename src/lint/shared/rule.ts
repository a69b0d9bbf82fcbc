import type { TSESLint } from "@typescript-eslint/utils";

export type Rule<Message extends string, Options extends unknown[] = []> = Omit<
  TSESLint.RuleModule<Message, Options>,
  "defaultOptions"
>;

/** `text` in the quotes that `like` has, or else in double ones. */
export const quoted = (text: string, like: string = '"'): string =>
  like.startsWith("'") && !/['\\]/.test(text) ? `'${text}'` : JSON.stringify(text);
