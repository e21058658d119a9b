/** Czech dictionary order, with *ch* after *h*. Other scripts follow in their usual order. */
export const compareWords: (a: string, b: string) => number = new Intl.Collator('cs').compare;
