// What taggers get wrong in whatever format they write.
import { BoundedMemo } from '../../common/bounded-memo';
import { NO_HEAD, type Sentence, type Word } from '../../corpus/sentence';
import { noteOnce, type Batch, type ReadOptions } from './corpus-format';

export function withSlipsMended(batch: Batch, { allowCycles }: ReadOptions): Batch {
  const problems = [...batch.problems];
  const note = noteOnce({ problems });
  // A parser that is being scored may be this bad.
  const hasNoTree = allowCycles ? () => false : placeholderTest(batch.sentences);
  // A tagger that does this does it throughout.
  const isLowerCase = batch.sentences
    .slice(0, 5)
    .some(({ words }) => words.some(hasLowerCaseFeatures));
  const sentences = batch.sentences.map((sentence) => {
    let { words } = sentence;
    if (hasNoTree(sentence)) {
      note(
        sentence.line,
        'The heads are placeholders with no relations, so they count as no tree.',
      );
      words = words.map((word) => ({ ...word, head: NO_HEAD, relation: '', deps: '' }));
    }
    if (isLowerCase) {
      note(sentence.line, 'Features such as Case=acc were read as Case=Acc.');
      words = words.map((word) => ({
        ...word,
        analyses: word.analyses.map((each) => ({ ...each, feats: capitalised(each.feats) })),
      }));
    }
    return words === sentence.words ? sentence : { ...sentence, words };
  });
  return { sentences, problems };
}

/** Each word hangs on the one before, on the one after, on the first, or on nothing. */
export function hasMechanicalHeads({ words }: Sentence): boolean {
  return [
    (i: number) => i,
    (i: number) => (i + 2) % (words.length + 1),
    (i: number) => Math.min(i, 1),
    () => 0,
  ].some((headAt) => words.every(({ head }, i) => head === headAt(i)));
}

/** *Stop it* is a chain too. Its relations tell it from a placeholder, or else its neighbours' do. */
function placeholderTest(sentences: readonly Sentence[]): (sentence: Sentence) => boolean {
  const isVague = ({ relation }: Word) => /^(|dep|root|none|_|-|NR|AuxS)$/i.test(relation);
  const areAllVague =
    sentences.every((each) => each.words.every(isVague) && hasMechanicalHeads(each)) &&
    sentences.some(({ words }) => words.length > 2);
  return (sentence) =>
    (areAllVague || sentence.words.every(({ relation }) => !relation)) &&
    hasMechanicalHeads(sentence);
}

const NAMES = new Map(
  `Abbr AdpType Animacy Aspect Case Definite Degree Foreign Gender Mood Number NumForm NumType Person
  Polarity Poss PrepCase PronType Reflex Tense Variant VerbForm Voice`
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name]),
);
const features = new BoundedMemo<string, string>(50_000);
const capitalised = (feats: string) => features.get(feats, capitalise);

const hasLowerCaseFeatures = ({ analyses: [first] }: Word) =>
  first!.upos !== '' && capitalised(first!.feats) !== first!.feats;

function capitalise(feats: string): string {
  return feats.replace(
    /(?<=^|\|)([a-z]+)=([^|]+)/gi,
    (feature, written: string, values: string) => {
      const name = NAMES.get(written.toLowerCase());
      return name
        ? `${name}=${values.replace(/(?<=^|,)[a-z]/g, (letter) => letter.toUpperCase())}`
        : feature;
    },
  );
}
