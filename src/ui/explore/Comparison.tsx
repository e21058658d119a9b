import { useId } from 'react';
import type { Selection } from '../../statistics/selection';
import { Choice } from '../components/Choice';
import { Switch } from '../components/Switch';
import { folded } from '../format';
import { go, hrefWith, useQuery, type Query } from '../location';
import { NO_CELL } from '../reports/cells';
import { CorpusChoice } from '../reports/CorpusChoice';
import type { HierarchyView } from '../verbs/hierarchy-view';

const MAX_OFFERED = 20;

const set = (changes: Query) => go(hrefWith({ ...NO_CELL, ...changes }), { replace: true });

/** Until the user has chosen what to compare with, it is the verb's other voice. */
export function sidesOf({ verb, voice }: HierarchyView, query: Query): [Selection, Selection] {
  const { other = verb, corpus, otherCorpus, otherVoice } = query;
  const passive = voice === 'passive';
  const isItself = other === verb && corpus === otherCorpus;
  return [
    { verb, corpus, passive },
    {
      verb: other.trim().normalize(),
      corpus: otherCorpus,
      passive: otherVoice ? otherVoice === 'passive' : isItself !== passive,
    },
  ];
}

/** Chooses the two sides of a comparison. */
export function Comparison(view: HierarchyView) {
  const { verb, voice, evidence } = view;
  const { summary } = evidence;
  const query = useQuery();
  const [, other] = sidesOf(view, query);
  const offers = useId();
  const typed = folded(other.verb!);
  return (
    <div className="toolbar comparison">
      <strong>A</strong>
      <span className="clipped serif">{verb}</span>
      <span>{voice}</span>
      <CorpusChoice
        label="Corpus of A"
        summary={summary}
        value={query.corpus}
        onChange={(corpus) => set({ corpus })}
      />
      <strong>B</strong>
      <input
        aria-label="Verb B"
        list={offers}
        spellCheck={false}
        value={query.other ?? verb}
        onChange={({ target }) => set({ other: target.value })}
      />
      <Choice
        aria-label="Voice of B"
        value={other.passive ? 'passive' : 'active'}
        options={['active', 'passive']}
        onChange={(otherVoice) => set({ otherVoice })}
      />
      <CorpusChoice
        label="Corpus of B"
        summary={summary}
        value={other.corpus}
        onChange={(otherCorpus) => set({ otherCorpus })}
      />
      <Switch
        label="Compare by"
        value={query.by ?? 'frame'}
        options={[
          ['frame', 'By frame'],
          ['slot', 'By slot'],
        ]}
        onChange={(by) => set({ by })}
      />
      <datalist id={offers}>
        {summary.verbs
          .filter((each) => folded(each.verb).startsWith(typed))
          .slice(0, MAX_OFFERED)
          .map((each) => (
            <option key={each.verb} value={each.verb} />
          ))}
      </datalist>
    </div>
  );
}
