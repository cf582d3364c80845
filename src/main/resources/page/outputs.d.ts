/** Each output's title and extension. The server writes this module from its own list. */
export const FILES: [string, string][];
