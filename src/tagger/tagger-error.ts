/** Its message is a whole sentence for the user. */
export class TaggerError extends Error {}
