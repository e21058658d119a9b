import { childrenOf, ROOT, type Tree } from '../corpus/tree';

/** What restyling has to know about the words. */
export interface WordClasses {
  isVerb(word: number): boolean;
  isSubordinator(word: number): boolean;
  /** Whether `word` is a numeral that takes the case, and `noun` the genitive that it counts. */
  counts(word: number, noun: number): boolean;
}

export interface Restyled {
  readonly parents: number[];
  readonly relations: string[];
  /** For a later conjunct, the complements that hang on the first but belong to it as well. */
  readonly shared: Map<number, number[]>;
}

const RELATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Pred: 'parataxis',
    Sb: 'nsubj',
    Obj: 'obj',
    Adv: 'obl',
    Atr: 'nmod',
    Atv: 'xcomp',
    AtvV: 'xcomp',
    Pnom: 'xcomp',
    AuxT: 'expl',
    AuxR: 'expl',
    AuxV: 'aux',
    AuxP: 'case',
    AuxC: 'mark',
    AuxZ: 'advmod:emph',
    AuxX: 'punct',
    AuxG: 'punct',
    AuxK: 'punct',
    Coord: 'cc',
    Apos: 'cc',
  }),
);

/**
 * Turns a Prague analytical tree the way UD has it, content words on top, so that one extractor
 * serves both. The relations are only as fine as frames need them.
 */
export function restyle(tree: Tree, classes: WordClasses): Restyled {
  const children = childrenOf(tree.parents);
  const functions = tree.relations.map((relation) => relation.replace(/_.*/, ''));
  const parents = tree.parents.map(() => ROOT);
  const shared = new Map<number, number[]>();
  const conjuncts = new Map<number, number[]>();
  const relations = functions.map((name, word) => {
    if (/_Pa?(_|$)/.test(tree.relations[word]!) && classes.isVerb(word)) return 'parataxis';
    if (name === 'AuxY' && classes.isSubordinator(word)) return 'mark';
    return RELATIONS.get(name) ?? 'dep';
  });

  const isLink = (word: number) => functions[word] === 'AuxP' || functions[word] === 'AuxC';
  const isMember = (word: number): boolean =>
    /_(Co|Ap|M)(_|$)/.test(tree.relations[word]!) ||
    (isLink(word) && children[word]!.some(isMember));
  const isContent = (word: number) =>
    isLink(word) ? children[word]!.some(isContent) : !/^Aux[GKXYZ]$/.test(functions[word]!);

  /** Hangs the word's children, all but one, on `head`, and returns them as they end up. */
  const hangChildren = (word: number, head: number, except?: number) =>
    children[word]!.filter((child) => child !== except).map((child) => {
      const top = turn(child);
      parents[top] = head;
      return top;
    });

  /** Puts a child in the word's place, and the word under it. */
  function promote(word: number, child: number, relation: string): number {
    const top = turn(child);
    if (!isLink(word)) relations[top] = relations[word]!;
    parents[word] = top;
    relations[word] = relation;
    hangChildren(word, top, child);
    return top;
  }

  function turnCoordination(word: number, members: readonly number[]): number {
    const tops = members.map(turn);
    const first = tops[0]!;
    const later = tops.flatMap((top) => [top, ...(conjuncts.get(top) ?? [])]).slice(1);
    conjuncts.set(first, later);
    for (const top of tops.slice(1)) [parents[top], relations[top]] = [first, 'conj'];
    parents[word] = first;
    for (const child of children[word]!.filter((each) => !members.includes(each))) {
      const common = turn(child);
      parents[common] = first;
      for (const conjunct of later) shared.set(conjunct, [...(shared.get(conjunct) ?? []), common]);
    }
    return first;
  }

  /** Restyles the word's subtree, and returns the word that ends up on top of it. */
  function turn(word: number): number {
    const below = children[word]!;
    const members = relations[word] === 'cc' ? below.filter(isMember) : [];
    if (members.length > 0) return turnCoordination(word, members);

    const governed = isLink(word) ? below.find(isContent) : undefined;
    if (governed !== undefined) return promote(word, governed, relations[word]!);
    const predicate = below.find((child) => functions[firstMember(child)] === 'Pnom');
    if (predicate !== undefined) return promote(word, predicate, 'cop');
    const counted = below.find((child) => classes.counts(word, firstMember(child)));
    if (counted !== undefined) return promote(word, counted, 'nummod:gov');
    hangChildren(word, word);
    return word;
  }

  function firstMember(word: number): number {
    const member = RELATIONS.get(functions[word]!) === 'cc' && children[word]!.find(isMember);
    return typeof member === 'number' ? firstMember(member) : word;
  }

  tree.parents.forEach((parent, word) => {
    if (parent === ROOT) turn(word);
  });
  // *Přišel unavený*: Prague hangs the complement on the noun that it describes, UD on the verb.
  functions.forEach((name, word) => {
    const verb = name === 'Atv' && relations[word] === 'xcomp' && parents[parents[word]!];
    if (verb !== false && verb !== undefined && verb !== ROOT && !classes.isVerb(parents[word]!)) {
      parents[word] = verb;
    }
  });
  return { parents, relations, shared };
}
