export { lift, toReader, tryInvoke, tryInvokeAsync } from "./features/fp-ts/adapters.js";
export type { Lift, Lifted } from "./features/fp-ts/lifted.js";
