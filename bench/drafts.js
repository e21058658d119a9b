// Makes the tables of accuracy in docs/measurements.md. The shipped weights have seen this very text,
// so each quarter of the verbs is judged here by weights that were fitted to the other three.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { fingerprint } from '../src/corpus/fingerprint';
import { DICTIONARY_FORMATS } from '../src/formats/dictionary/formats';
import { VERB } from '../src/frames/traits';
import { CZECH_VALENCY } from '../src/languages/cs/valency/index';
import { newFrame } from '../src/lexicon/entries/entry';
import { parseSlots } from '../src/lexicon/entries/notation';
import { draftVerb } from '../src/lexicon/model/drafting/draft';
import { likeliestFunctors } from '../src/lexicon/model/suggesting/label';
import { adapted, byVerb, taughtBy } from '../src/lexicon/model/learning/learning';
import { Matcher } from '../src/lexicon/model/matching/match';
import { Model } from '../src/lexicon/model/model';
import { readWeights } from '../src/lexicon/model/learning/weights-text';
import { readDevelopmentData } from './drafts/development-data.js';
import { trainWeights } from './drafts/training.js';

const FOLDS = 4;
const [folder] = process.argv.slice(2);
const data = await readDevelopmentData(folder);
const { paths, all, simple, entries, frames } = data;
const scratch = mkdtempSync(join(tmpdir(), 'ramec-'));

const foldOf = (verb) =>
  [...fingerprint(verb.replace('qx', ''))].reduce((sum, c) => sum + c.charCodeAt(0), 0) % FOLDS;
const models = Array.from({ length: FOLDS }, (_, fold) => {
  const weights = trainWeights(CZECH_VALENCY, data, (verb) => foldOf(verb) !== fold);
  return new Model(CZECH_VALENCY, {}, readWeights(weights));
});

/** `judge` is given each verb's model, as `prepare` has made it, and the verb's occurrences. */
function heldOut(occurrences, prepare, judge) {
  return models
    .map(prepare)
    .flatMap((model, fold) =>
      [...byVerb(occurrences)].flatMap(([verb, own]) =>
        foldOf(verb) === fold ? judge(model, own, verb) : [],
      ),
    );
}

function report(title, measure, ...texts) {
  const files = texts.map((text, i) => {
    if (Object.values(paths).includes(text)) return text;
    writeFileSync(join(scratch, `${i}`), text);
    return join(scratch, `${i}`);
  });
  const scores = execFileSync('python3', [join(folder, 'bench/score.py'), measure, ...files]);
  console.log(`${title}: ${String(scores).trim()}`);
}

function reportDrafts(title, occurrences) {
  const drafts = heldOut(
    occurrences,
    (model) => adapted(model, occurrences),
    (model, own) => draftVerb(model, own).entries,
  );
  reportEntries(title, drafts);
}

function reportEntries(title, drafts) {
  const table = DICTIONARY_FORMATS.tsv.write(drafts).replaceAll('qx', '');
  report(title, 'entries', paths.dictionary, table, paths.gold);
  // The scorer passes over a verb with under ten occurrences.
  const tenfold = new Array(10).fill(paths.gold);
  report(`${title}, rare verbs too`, 'entries', paths.dictionary, table, ...tenfold);
}

/** As in a file that has been parsed and then edited, which does not say whose trees it has. */
const renamed = (occurrence) => ({
  ...occurrence,
  verb: occurrence.verb.replace(/^(?!(moci|muset|smět)$)(.*)(..)$/, '$2qx$3'),
  traits: (occurrence.traits & ~VERB.unsure & ~VERB['very unsure']) | VERB.trusted,
});

const constant = [...entries.values()].flat().map((entry) => ({
  ...entry,
  frames: [newFrame({ slots: parseSlots('ACT(1) PAT(4)').slots })],
}));
reportEntries('entries, ACT(1) PAT(4) for all', constant);
reportDrafts('entries, with the filter', simple);
reportDrafts('entries, with no filter', all);
reportDrafts('entries, renamed', all.map(renamed));

const sentences = String(gunzipSync(readFileSync(paths.gold)))
  .trim()
  .split('\n\n');
const idOf = (sentence) => /sent_id = (.*)/.exec(sentence)[1];
/** Every fifth article. */
const isTested = (id) => Number(/\d+/.exec(id)) % 5 === 0;
const [tested, taught] = [true, false].map((side) =>
  all.filter(({ sentence }) => isTested(sentence) === side),
);

/** `marks` are triples of a sentence, a word and a value of the key. */
function reportMarks(title, measure, key, marks, isCounted = () => true) {
  const values = new Map();
  for (const [sentence, word, value] of marks) {
    values.set(`${sentence} ${word + 1}`, [
      ...(values.get(`${sentence} ${word + 1}`) ?? []),
      value,
    ]);
  }
  const gold = sentences.filter((sentence) => isCounted(idOf(sentence)));
  const marked = gold.map((sentence) =>
    sentence.replace(/^((\d+)\t.*\t).*$/gm, (_, columns, word) => {
      const own = values
        .get(`${idOf(sentence)} ${word}`)
        ?.sort((a, b) => parseInt(a) - parseInt(b));
      return columns + (own ? `${key}=${own.join()}` : '_');
    }),
  );
  report(title, measure, gold.join('\n\n'), marked.join('\n\n'));
}

const labels = (model, own) =>
  own.flatMap((occurrence) => {
    const [{ members }] = model.readingsOf(occurrence);
    return likeliestFunctors(members).map((functor, i) => [
      occurrence.sentence,
      members[i].complement.word,
      `${occurrence.word + 1}:${functor}`,
    ]);
  });
const afterLearning = models.map((model) =>
  taughtBy(adapted(model, taught), taught, new Map(), []),
);
const learned = (_, fold) => afterLearning[fold];

reportMarks(
  'roles',
  'roles',
  'Functor',
  heldOut(all, (model) => model, labels),
);
reportMarks(
  'roles, --adapt',
  'roles',
  'Functor',
  heldOut(all, (model) => adapted(model, all), labels),
);
reportMarks('roles, --learn', 'roles', 'Functor', heldOut(tested, learned, labels), isTested);

const taughtByVerb = byVerb(taught);
const matches = (learns) => (model, own, verb) => {
  const assigned = learns
    ? (taughtByVerb.get(verb) ?? []).map((each) => [model.readingsOf(each), each.goldFrame])
    : [];
  const ofVerb = entries.get(verb) ?? [];
  const matcher = new Matcher(model, ofVerb, new Matcher(model, ofVerb).learnSenses(assigned));
  return own.flatMap((occurrence) => {
    const match = matcher.match(model.readingsOf(occurrence));
    return match ? { ...occurrence, match } : [];
  });
};
const percent = (some, of) => `${((100 * some.length) / of.length).toFixed(1)} %`;

function reportSenses(title, matched, isCounted) {
  reportMarks(
    title,
    'senses',
    'Frame',
    matched.map(({ sentence, word, match }) => [sentence, word, match.frame.id]),
    isCounted,
  );
  const marked = matched.filter(({ goldFrame }) => frames.has(goldFrame));
  for (const fit of ['sure', 'doubtful', 'unexplained']) {
    const own = marked.filter(({ match }) => match.fit === fit);
    console.log(
      `  ${fit}: ${percent(own, marked)}, right in ${percent(
        own.filter(({ match, goldFrame }) => match.frame.id === goldFrame),
        own,
      )}`,
    );
  }
}

reportSenses(
  'senses',
  heldOut(all, (model) => model, matches(false)),
);
reportSenses('senses, --learn', heldOut(tested, learned, matches(true)), isTested);

// Whether an incomplete entry is shown as such: every frame with the right one's functors is taken out.
const functorsOf = ({ slots }) =>
  slots
    .flatMap(({ functor, type }) => (type === 'obl' ? functor : []))
    .sort()
    .join();
const orphans = heldOut(
  tested.filter(({ goldFrame }) => frames.has(goldFrame)),
  (model) => model,
  (model, own, verb) =>
    own.flatMap((occurrence) => {
      const lacked = functorsOf(frames.get(occurrence.goldFrame));
      const rest = (entries.get(verb) ?? []).map((entry) => ({
        ...entry,
        frames: entry.frames.filter((frame) => functorsOf(frame) !== lacked),
      }));
      return new Matcher(model, rest).match(model.readingsOf(occurrence))?.fit ?? [];
    }),
);
console.log('with the right frame taken out:');
for (const fit of ['sure', 'doubtful', 'unexplained'])
  console.log(
    `  ${fit}: ${percent(
      orphans.filter((each) => each === fit),
      orphans,
    )}`,
  );

const units = readFileSync(join(folder, 'data/lexicons/vallex-units.tsv'), 'utf8').split('\n');
const aspects = [
  ...new Map(
    units
      .map((line) => line.split('\t'))
      .map(([, , aspect, lemma]) => [lemma?.trim().match(/^\p{Ll}+/u)?.[0], aspect]),
  ),
].filter(([lemma, aspect]) => lemma && (aspect === 'pf' || aspect === 'impf'));
const guessed = aspects.filter(([lemma, aspect]) => CZECH_VALENCY.aspectOf(lemma) === aspect);
const imperfective = aspects.filter(([, aspect]) => aspect === 'impf');
console.log(
  `aspect of ${aspects.length} verbs: ${percent(guessed, aspects)}; always impf: ${percent(imperfective, aspects)}`,
);
rmSync(scratch, { recursive: true });
