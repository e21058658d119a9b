/** A sentence for a linguist. Where it counts occurrences, `COUNT` in its text stands for their number. */
export interface Reason {
  readonly text: string;
  readonly count?: number;
  /** The indexes of those occurrences, among the verb's. */
  readonly examples?: readonly number[];
}

/** No word or lemma has this character. */
export const COUNT = '\n';
