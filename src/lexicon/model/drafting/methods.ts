/** A way to tell arguments from adjuncts. `combined` is the model's; the others only count. */
export type Method =
  | { readonly name: 'combined' }
  | { readonly name: 'llr'; readonly threshold: number }
  | { readonly name: 'frequency'; readonly percent: number }
  | { readonly name: 'expansion'; readonly n: number; readonly p: number };

/** Each with the settings that did best on the training treebanks. */
export const METHODS = {
  combined: { name: 'combined' },
  llr: { name: 'llr', threshold: 0 },
  frequency: { name: 'frequency', percent: 10 },
  expansion: { name: 'expansion', n: 2, p: 15 },
} as const satisfies Record<string, Method>;
