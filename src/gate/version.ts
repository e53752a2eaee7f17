/** As in package.json, which dist/ cannot count on finding. */
export const VERSION = '1.0.0';
