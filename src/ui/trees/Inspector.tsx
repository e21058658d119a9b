import { useMemo, useRef } from 'react';
import { yieldOf } from '../../corpus/convert-tree';
import type { Labels } from '../../corpus/labels';
import { analysisFeatures, wordFeatures } from '../../corpus/morphology';
import type { Analysis, Sentence } from '../../corpus/sentence';
import { childrenOf, isPragueStyle, type Tree } from '../../corpus/tree';
import { LabelChecks, type LabelKind } from '../../review/label-checks';
import { retagged } from '../../review/retagging';
import { FeatureMatrix } from '../components/FeatureMatrix';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';
import { Field } from './Field';
import type { Review } from './useReview';

interface Props {
  readonly node: number;
  /** As it is drawn, perhaps with phrases. */
  readonly tree: Tree;
  /** With every analysis that the file has. */
  readonly original: Sentence;
  readonly review: Review;
  readonly labels: Labels;
}

const keyOf = ({ lemma, tag, upos, feats }: Analysis) =>
  [lemma, tag, upos, feats].filter(Boolean).join(' ');

export function Inspector(props: Props) {
  const { node, tree, review } = props;
  const { sentence, dependency } = review;
  if (node < sentence.words.length) return <WordInspector {...props} />;
  const words = yieldOf(tree, childrenOf(tree.parents), node);
  const head = sentence.words[words.find((word) => !words.includes(dependency.parents[word]!))!]!;
  return (
    <div className="stack">
      <p className="serif" dir="auto">
        {words
          .map(
            (word, i) =>
              (i > 0 && words[i - 1] !== word - 1 ? '… ' : '') + sentence.words[word]!.form,
          )
          .join(' ')}
      </p>
      <p className="muted">It has the features of its head, {head.form}.</p>
      <FeatureMatrix structure={wordFeatures(head)} />
    </div>
  );
}

function WordInspector({ node: word, original, review, labels }: Props) {
  const { sentence, dependency, words, change, setHead } = review;
  const { form, analyses: standing } = sentence.words[word]!;
  const analysis = standing[0]!;
  const all = [
    ...new Map([...original.words[word]!.analyses, ...standing].map((a) => [keyOf(a), a])).values(),
  ];
  const isStanding = (each: Analysis) => standing.some((other) => keyOf(other) === keyOf(each));
  const choose = (chosen: Analysis) => change(word, { analysis: chosen }, 'choose an analysis');
  const retag = (field: Exclude<LabelKind, 'relation'>) => (value: string) =>
    change(
      word,
      { analysis: retagged(form, analysis, { [field]: value }, labels) },
      'change a tag',
    );
  const isPrague = isPragueStyle(dependency);
  const checks = useMemo(() => new LabelChecks(labels, isPrague), [labels, isPrague]);
  const checked = (name: LabelKind) => ({
    name,
    completions: (typed: string) => checks.completions(name, typed),
    objectionTo: (text: string) => checks.objectionTo(name, text),
  });

  const fields = useRef<HTMLDivElement>(null);
  const focus = (name: string) => () => focusOn(fields.current!.querySelector(`[name=${name}]`));
  useCommands([
    { label: "Type the number of the word's head", keys: 'h', run: focus('head') },
    { label: "Type the word's relation", keys: 'l', run: focus('relation') },
    {
      label: "Type the word's tag",
      keys: 'g',
      run: focus(analysis.tag || !analysis.upos ? 'tag' : 'feats'),
    },
    {
      label: "Choose the word's next analysis",
      keys: 'a',
      run() {
        if (all.length > 1) choose(all[(all.findIndex(isStanding) + 1) % all.length]!);
      },
    },
  ]);

  return (
    <>
      <div ref={fields} className="word-fields">
        <Field
          label={`Head: ${sentence.words[words[word]!.head - 1]?.form ?? 'root'}`}
          name="head"
          inputMode="numeric"
          value={String(words[word]!.head)}
          onCommit={(text) => setHead(word, text ? Number(text) - 1 : NaN)}
        />
        <Field
          label="Relation"
          {...checked('relation')}
          value={words[word]!.relation}
          onCommit={(text) => change(word, { relation: text || 'dep' }, 'change a relation')}
        />
        <Field
          label="Lemma"
          name="lemma"
          value={analysis.lemma}
          onCommit={(lemma) => change(word, { analysis: { ...analysis, lemma } }, 'change a lemma')}
        />
        <Field label="UPOS" {...checked('upos')} value={analysis.upos} onCommit={retag('upos')} />
        <Field label="Tag" {...checked('tag')} value={analysis.tag} onCommit={retag('tag')} />
        {analysis.upos && (
          <Field
            label="Features"
            {...checked('feats')}
            value={analysis.feats}
            onCommit={retag('feats')}
          />
        )}
      </div>
      <div className="stack">
        <FeatureMatrix structure={wordFeatures({ form, analyses: standing })} />
        {all
          .filter((each) => !isStanding(each) || standing.length > 1)
          .map((each) => (
            <details key={keyOf(each)} className="analysis">
              <summary>
                <span className="muted">{isStanding(each) ? 'open' : 'ruled out'}</span>{' '}
                <code>{keyOf(each)}</code>
              </summary>
              <div className="stack">
                <FeatureMatrix structure={analysisFeatures(form, each)} />
                <button onClick={() => choose(each)}>Choose this analysis</button>
              </div>
            </details>
          ))}
      </div>
    </>
  );
}
