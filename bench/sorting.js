// Counts the actions that a finished entry takes, for the thirty commonest verbs of a corpus whose verbs
// have `Frame=`. The annotator is simulated: she knows those senses, and uses what the page offers.
import { AttestedVerbs, sharesIn } from '../src/cli/input/attested-verbs';
import { entriesIn, modelFrom } from '../src/cli/learning';
import { byCount, countEach, sum } from '../src/common/collections';
import { newEntry, newFrame } from '../src/lexicon/entries/entry';
import { coverageOf, evidenceOf } from '../src/lexicon/model/matching/coverage';
import { draftVerb } from '../src/lexicon/model/drafting/draft';
import { fillersOf } from '../src/lexicon/model/matching/fillers';
import { byVerb } from '../src/lexicon/model/learning/learning';
import { Matcher } from '../src/lexicon/model/matching/match';
import { senseOf } from '../src/lexicon/model/drafting/new-sense';
import { assigned, placesOf, ruled } from '../src/lexicon/editing/sorting';
import { DEFAULT_SETTINGS } from '../src/pipeline/settings';

const VERBS = 30;
/** A sense with fewer sentences than this is left out of the entry. */
const LEAST = 2;

const [corpus, dictionary] = process.argv.slice(2);
const shares = await sharesIn([corpus], {
  filter: DEFAULT_SETTINGS.trees.filter,
  filterScope: 'none',
});
const { model } = await modelFrom({ input: shares });
const input = new AttestedVerbs(shares).all();
const senses = new Map(
  [...(await entriesIn(dictionary)).values()]
    .flat()
    .flatMap(({ reflexive, frames }) => frames.map((frame) => [frame.id, { reflexive, frame }])),
);

const functorsOf = ({ slots }) =>
  slots
    .flatMap(({ functor, type }) => (type === 'obl' ? functor : []))
    .sort()
    .join();

const untaught = (entry) => ({
  ...entry,
  assignments: [],
  frames: entry.frames.map((frame) => ({ ...frame, examples: [] })),
});

/** One verb's entry in the making. A frame that she keeps takes the id of its sense. */
class Desk {
  /** Opening the verb, drafting it, and confirming all at the end. */
  actions = { fixed: 3, glosses: 0, slots: 0, deletions: 0, frames: 0, moves: 0, rules: 0 };

  /** Unaided, she has no rules, and nothing is learned from what she assigns. */
  constructor(labelled, isAided) {
    this.isAided = isAided;
    const counts = countEach(labelled.map(({ goldFrame }) => goldFrame));
    const isDue = (id) => senses.has(id) && counts.get(id) >= LEAST;
    this.due = labelled.map(({ goldFrame }) => (isDue(goldFrame) ? goldFrame : undefined));
    const attestations = labelled.map((each) => ({ ...each, goldFrame: undefined }));
    this.evidence = evidenceOf(model, attestations);
    this.entries = draftVerb(model, attestations).entries;
  }

  sort() {
    const known = this.entries.map((entry) => (this.isAided ? entry : untaught(entry)));
    this.coverage = coverageOf(model, known, this.evidence);
    this.places = placesOf(this.evidence.attestations, this.entries, this.coverage);
    return [...this.due.keys()]
      .filter((i) => this.due[i] && this.due[i] !== this.places[i])
      .sort((a, b) => this.coverage.certainties[a] - this.coverage.certainties[b]);
  }

  frames = () => this.entries.flatMap(({ frames }) => frames);

  /** It gets a gloss, and its slots are retyped if the obligatory functors are wrong. */
  finished(frame, id) {
    const isRight = functorsOf(frame) === functorsOf(senses.get(id).frame);
    this.actions.glosses++;
    if (!isRight) this.actions.slots++;
    return { ...frame, id, slots: isRight ? frame.slots : senses.get(id).frame.slots };
  }

  /** Each draft is taken for the sense that most of its sentences have, or deleted. */
  readDraft() {
    this.sort();
    const pairs = this.places.flatMap((id, i) =>
      id && this.due[i] ? `${id}\t${this.due[i]}` : [],
    );
    const taken = new Map();
    for (const [pair] of byCount(countEach(pairs))) {
      const [id, sense] = pair.split('\t');
      const { reflexive } = this.entries.find(({ frames }) => frames.some((f) => f.id === id));
      const isFree = !taken.has(id) && ![...taken.values()].includes(sense);
      if (isFree && reflexive === senses.get(sense).reflexive) taken.set(id, sense);
    }
    this.actions.deletions = this.frames().length - taken.size;
    this.entries = this.entries.map((entry) => ({
      ...entry,
      frames: entry.frames.flatMap((f) =>
        taken.has(f.id) ? this.finished(f, taken.get(f.id)) : [],
      ),
    }));
  }

  startFrame(indexes, id) {
    const own = {
      attestations: indexes.map((i) => this.evidence.attestations[i]),
      readingsAt: (i) => this.evidence.readingsAt(indexes[i]),
    };
    const parent = this.frames().find((frame) => frame.id === this.places[indexes[0]]);
    const frame = this.finished(newFrame({ slots: senseOf(model, own, parent).slots }), id);
    const { reflexive } = senses.get(id);
    if (this.entries.every((entry) => entry.reflexive !== reflexive))
      this.entries.push(newEntry(own.attestations[0].verb, { reflexive }));
    this.entries = this.entries.map((entry) =>
      entry.reflexive === reflexive ? { ...entry, frames: [...entry.frames, frame] } : entry,
    );
  }

  /** A word of the sentence that is listed under its frame, and that always has this one sense. */
  wordFor(index) {
    const frame = this.frames().find(({ id }) => id === this.places[index]);
    if (!frame || !this.isAided) return undefined;
    const matcher = new Matcher(model, this.entries);
    const placed = [...this.places.keys()]
      .filter((i) => this.places[i] === frame.id)
      .map((i) => [i, matcher.matchTo(frame.id, this.evidence.readingsAt(i))]);
    return fillersOf(frame.slots, placed, model.language)
      .flatMap(({ fillers }) => fillers.flatMap((each) => [each, ...each.words]))
      .filter(({ indexes }) => indexes.length > 1 && indexes.includes(index))
      .filter(({ indexes }) => indexes.every((i) => this.due[i] === this.due[index]))
      .sort((a, b) => b.indexes.length - a.indexes.length)[0];
  }

  putRight(index) {
    const [id, word] = [this.due[index], this.wordFor(index)];
    const indexes = word?.indexes ?? [index];
    const isNew = this.frames().every((frame) => frame.id !== id);
    if (isNew) this.startFrame(indexes, id);
    this.actions[isNew ? 'frames' : word ? 'rules' : 'moves']++;
    const sentences = indexes.map((i) => this.evidence.attestations[i]);
    this.entries = word
      ? ruled(this.entries, word.rules, sentences, id)
      : assigned(this.entries, sentences, id);
  }
}

function actionsFor(labelled, isAided) {
  const desk = new Desk(labelled, isAided);
  desk.readDraft();
  for (let wrong = desk.sort(); wrong.length > 0; wrong = desk.sort()) desk.putRight(wrong[0]);
  return { ...desk.actions, total: sum(Object.values(desk.actions)) };
}

const rows = [...byVerb(input)]
  .filter(([, own]) => own.some(({ goldFrame }) => senses.has(goldFrame)))
  .sort(([, a], [, b]) => b.length - a.length)
  .slice(0, VERBS)
  .map(([verb, own]) => ({
    verb,
    sentences: own.length,
    ...actionsFor(own, true),
    unaided: actionsFor(own, false).total,
  }));
console.table(rows);
for (const name of ['total', 'unaided']) {
  const sorted = rows.map((row) => row[name]).sort((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  console.log(`${name}: median ${median}, sum ${sum(sorted)}`);
}
