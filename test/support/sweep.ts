/** Whether this is `npm run test:full`. Otherwise the slow checks take a sample. */
export const IS_FULL = !!process.env.FULL_SWEEP;
