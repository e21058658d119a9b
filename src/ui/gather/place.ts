import { href } from '../location';

/** The Gather screen: for a verb's examples or, with none, for any plain text. */
export const gatherHref = (verb?: string): string => href('/gather', { verb });
