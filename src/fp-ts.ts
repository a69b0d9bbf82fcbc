export { lift, toReader, tryInvoke, tryInvokeAsync } from "./fp-ts/adapters.js";
export type { Lift, Lifted } from "./fp-ts/lifted.js";
