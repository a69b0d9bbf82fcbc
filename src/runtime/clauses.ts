// The clauses that both a compile error and a run-time error have. The run time uses each constant, and the types use its
// literal type, as in `SentenceAbout<typeof MISSING_NAME, "a">`. So rewording one here rewords both.
//
// A sentence that only one side can give stands where it is used. docs/errors.md lists them all.

export const EXPECTED_NAMES = "Expected an object of names";
export const EXPECTED_INVOCATION = "Expected an invocation";
export const EXPECTED_FUNCTION = "Expected a function";
export const MISSING_NAME = "Missing name";
export const UNKNOWN_NAME = "Unknown name";
export const REPEATED_NAME = "Repeated name";
export const MALFORMED_NAME = "Empty or malformed name";
export const VALID_NAMES = "Valid names";
export const MUST_COME_LAST = "A rest or an options object must come last";
export const REST_ENDS_GROUP = "A rest must come last in its group";
export const NOT_A_METHOD = "Not a method of the object";
export const CANNOT_BE_PIPED = "Only a required positional name can be piped";
export const NOTHING_TO_LIFT = "An Apply needs at least one name to lift";
export const WRONG_COUNT = "The count must be a whole number from 1 up";
export const TOO_MANY_CALLS = "More calls than the function has";
export const NO_SCHEMA = "No Standard Schema for";
