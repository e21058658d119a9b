import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';

export interface Parse {
  /** One or more, best first. A dependency tree has one root and UD relations. */
  readonly trees: readonly Tree[];
  /** The parser's own phrases for the best tree, if it has any. */
  readonly constituency?: () => Tree;
  /** Why the trees are worse than they might be, such as a budget that ran out. */
  readonly caveat?: string;
}

/** A parser gives every sentence a tree, and never looks at the one that came with it. */
export interface Parser {
  readonly name: string;
  /** With at most `count` trees; one unless more are asked for. */
  parse(sentence: Sentence, count?: number): Parse;
}
