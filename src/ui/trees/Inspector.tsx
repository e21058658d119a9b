import { useRef, useState, type ComponentProps } from 'react';
import { yieldOf } from '../../corpus/convert-tree';
import { analysisFeatures, wordFeatures } from '../../corpus/morphology';
import type { Analysis, Sentence } from '../../corpus/sentence';
import { childrenOf, isPragueStyle, type Tree } from '../../corpus/tree';
import { FeatureMatrix } from '../components/FeatureMatrix';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';
import type { Review } from './useReview';

interface Props {
  readonly node: number;
  /** As it is drawn, perhaps with phrases. */
  readonly tree: Tree;
  /** With every analysis that the file has. */
  readonly original: Sentence;
  readonly review: Review;
}

const UD_RELATIONS =
  `acl acl:relcl advcl advmod advmod:emph amod appos aux aux:pass case cc ccomp compound conj
  cop csubj dep det det:numgov discourse expl:pass expl:pv fixed flat iobj mark nmod nsubj nsubj:pass
  nummod nummod:gov obj obl obl:arg orphan parataxis punct root vocative xcomp`.split(/\s+/);
const PRAGUE_FUNCTIONS =
  'Pred Sb Obj Adv Atr Atv Pnom Coord Apos ExD AuxC AuxG AuxK AuxP AuxR AuxT AuxV AuxX AuxY AuxZ'.split(
    ' ',
  );

const keyOf = ({ lemma, tag, upos, feats }: Analysis) =>
  [lemma, tag, upos, feats].filter(Boolean).join(' ');

export function Inspector(props: Props) {
  const { node, tree, review } = props;
  const { sentence, dependency } = review;
  if (node < sentence.words.length) return <WordInspector {...props} />;
  const words = yieldOf(tree, childrenOf(tree.parents), node);
  const head = sentence.words[words.find((word) => !words.includes(dependency.parents[word]!))!]!;
  return (
    <>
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
    </>
  );
}

function WordInspector({ node: word, original, review }: Props) {
  const { sentence, dependency, words, change, setHead } = review;
  const { form, analyses: standing } = sentence.words[word]!;
  const analysis = standing[0]!;
  const all = [
    ...new Map([...original.words[word]!.analyses, ...standing].map((a) => [keyOf(a), a])).values(),
  ];
  const isStanding = (each: Analysis) => standing.some((other) => keyOf(other) === keyOf(each));
  const choose = (chosen: Analysis) => change(word, { analysis: chosen }, 'choose an analysis');
  const retag = (field: keyof Analysis) => (value: string) =>
    change(word, { analysis: { ...analysis, [field]: value } }, 'change a tag');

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
          name="relation"
          list="relations"
          value={words[word]!.relation}
          onCommit={(text) =>
            change(word, { relation: text.replace(/\s/g, '') || 'dep' }, 'change a relation')
          }
        />
        <Field label="Lemma" name="lemma" value={analysis.lemma} onCommit={retag('lemma')} />
        <Field
          label="UPOS"
          name="upos"
          value={analysis.upos}
          onCommit={(text) => retag('upos')(text.replace(/\s/g, ''))}
        />
        <Field label="Tag" name="tag" value={analysis.tag} onCommit={retag('tag')} />
        {analysis.upos && (
          <Field
            label="Features"
            name="feats"
            value={analysis.feats}
            onCommit={(text) => retag('feats')(text.replace(/\s/g, ''))}
          />
        )}
        <datalist id="relations">
          {(isPragueStyle(dependency) ? PRAGUE_FUNCTIONS : UD_RELATIONS).map((relation) => (
            <option key={relation} value={relation} />
          ))}
        </datalist>
      </div>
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
    </>
  );
}

interface FieldProps extends ComponentProps<'input'> {
  readonly label: string;
  readonly value: string;
  readonly onCommit: (text: string) => void;
}

/** Takes effect on Enter or on leaving, since half a tag or half a number is a wrong one. */
function Field({ label, value, onCommit, ...props }: FieldProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <label className="field">
      <span className="clipped">{label}</span>
      <input
        {...props}
        spellCheck={false}
        autoComplete="off"
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        onBlur={() => {
          const text = typed?.replace(/\s+/g, ' ').trim().normalize();
          if (text !== undefined && text !== value) onCommit(text);
          setTyped(undefined);
        }}
      />
    </label>
  );
}
