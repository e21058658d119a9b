const NOUNS = 'dog cat farmer teacher neighbour student doctor painter sailor baker'.split(' ');
const VERBS = 'watch visit help call follow paint answer thank greet'.split(' ');

/** A model-written English treebank of sentences like *The dog didn't watch the painters.* */
export function toyTreebank(): string {
  const sentences = NOUNS.flatMap((subject, i) =>
    VERBS.map((verb, j) => {
      const object = NOUNS[(i + j + 1) % NOUNS.length];
      const isNegated = (i + j) % 3 === 0;
      const predicate = isNegated
        ? ['did do AUX VerbForm=Fin', "n't not PART _", `${verb} ${verb} VERB VerbForm=Inf`]
        : [`${verb}ed ${verb} VERB Tense=Past|VerbForm=Fin`];
      const words = [
        'The the DET _',
        `${subject} ${subject} NOUN Number=Sing`,
        ...predicate,
        'the the DET _',
        `${object}s ${object} NOUN Number=Plur`,
        '. . PUNCT _',
      ];
      const root = 2 + predicate.length;
      const lines = words.map((word, place) => {
        const [form, lemma, upos, feats] = word.split(' ');
        const [id, isLast] = [place + 1, place === words.length - 2];
        const relations = { DET: 'det', AUX: 'aux', PART: 'advmod', PUNCT: 'punct', VERB: 'root' };
        const relation = relations[upos] ?? (isLast ? 'obj' : 'nsubj');
        const head = upos === 'DET' ? id + 1 : id === root ? 0 : root;
        const misc = isLast ? 'SpaceAfter=No' : '_';
        return [id, form, lemma, upos, '_', feats, head, relation, '_', misc].join('\t');
      });
      if (isNegated) lines.splice(2, 0, `3-4\tdidn't${'\t_'.repeat(8)}`);
      return `# sent_id = ${subject}-${verb}\n${lines.join('\n')}\n\n`;
    }),
  );
  return sentences.join('');
}
