/** In all files of one schema. GitHub's has about 61,000. */
export const MAX_TOKENS = 1_000_000;
/** In one file. */
export const MAX_LINES = 2_000_000;
export const MAX_FILES = 20_000;
/** Of lists in a type, and of lists and objects in a value. */
export const MAX_NESTING = 64;
