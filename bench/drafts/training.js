// Fits the shipped weights of the model of valency to occurrences that have gold functors and frames.
import { cuesOfTreebank } from '../../src/lexicon/model/cues';
import { adapted, byVerb } from '../../src/lexicon/model/learning/learning';
import { answersIn } from '../../src/lexicon/model/learning/lessons';
import { Model } from '../../src/lexicon/model/model';
import { roleInFrame, rolesOf, STRAY } from '../../src/lexicon/model/roles';
import { learn } from '../../src/lexicon/model/learning/weights';
import { noWeights, writeWeights } from '../../src/lexicon/model/learning/weights-text';
import { asInTreebank } from './as-in-treebank.js';

const SCHOOLING = {
  alone: { rounds: 4, rate: 0.08, caution: 3 },
  inTreebank: { rounds: 4, rate: 0.25, caution: 1 },
  inCorpus: { rounds: 3, rate: 0.06, caution: 3 },
};
/** Beyond this many occurrences a verb's further ones count less, so that a few do not speak for all. */
const FULL_COUNT = 30;
/** A cue that comes with fewer verbs would stand for those verbs, and no weight may. */
const LEAST_VERBS = 6;
const LEAST_WEIGHT = 0.1;
/** How much each sentence counts a second time, as if no list knew its verb. */
const AS_UNLISTED = 0.5;

const withoutVerbLists = (language) => ({
  ...language,
  kindsOfVerb: () => [],
  buildOfVerb: (verb) => language.buildOfVerb(verb).slice(0, 1),
  governmentOf: ({ clitic }, form) => language.governmentOf({ lemma: '', clitic }, form),
  isIdiom: () => false,
  usualFunctorOf: () => undefined,
  meanings: language.meanings.replace(/^\S+ (of .*)?under .*$/gm, ''),
});

/**
 * The text of the weights. `simple` is the part of the corpus that passes the filter, by which they
 * also come to suit a user who has few sentences. Only the verbs that `isTaught` are learned from.
 */
export function trainWeights(language, { all, simple, frames }, isTaught = () => true) {
  const isMarked = ({ goldFrame, verb }) => frames.has(goldFrame) && isTaught(verb);
  const marked = byVerb(all.filter(isMarked));
  const shipped = noWeights();
  const [listed, unlisted] = [language, withoutVerbLists(language)].map(
    (each) => new Model(each, {}, shipped),
  );

  /** `cuesOf` and `startOf` are given the model, a clause and its member. */
  const lessonsIn = (occurrences, model, cuesOf, startOf) =>
    occurrences.filter(isMarked).flatMap((occurrence) =>
      answersIn(occurrence, model).map(({ clause, member, right }) => {
        const { goldFunctor } = member.complement;
        const isSlot = frames
          .get(occurrence.goldFrame)
          .slots.some(({ functor }) => functor === goldFunctor);
        const role = isSlot ? roleInFrame(goldFunctor) : rolesOf(goldFunctor)[0];
        const share = Math.min(1, Math.sqrt(FULL_COUNT / marked.get(occurrence.verb).length));
        return {
          verb: occurrence.verb,
          cues: cuesOf(model, clause, member),
          start: startOf(model, clause, member),
          right: [role ?? right[0] ?? STRAY],
          weight: share * (model.language === language ? 1 : AS_UNLISTED),
        };
      }),
    );
  const fit = (part, lessons) =>
    (shipped[part] = learn(lessons, SCHOOLING[part], commonCuesOf(lessons)));
  const scoresAlone = (model, ...member) => model.scoresAlone(...member);

  fit(
    'alone',
    [listed, unlisted].flatMap((model) =>
      lessonsIn(
        all,
        model,
        ({ cues }, ...member) => cues.read(...member).cues,
        ({ cues }, ...member) => cues.read(...member).start,
      ),
    ),
  );
  // Trees that come with a file may be a parser's too, so some stay as they are.
  const treebank = all
    .filter(isMarked)
    .map((each, i) => (i % 10 === 0 ? each : asInTreebank(each, (i * 0.618) % 1)));
  fit(
    'inTreebank',
    lessonsIn(treebank, listed, (_, ...member) => cuesOfTreebank(...member), scoresAlone),
  );
  fit(
    'inCorpus',
    [listed, unlisted].flatMap((model) =>
      [all, simple].flatMap((corpus) =>
        lessonsIn(
          corpus,
          adapted(model, corpus),
          (knowing, ...member) => knowing.cuesInCorpus(...member),
          scoresAlone,
        ),
      ),
    ),
  );
  return writeWeights(shipped, LEAST_WEIGHT);
}

function commonCuesOf(lessons) {
  const verbs = new Map();
  for (const { verb, cues } of lessons) {
    for (const head of cues.heads) {
      const ofHead = verbs.get(head) ?? verbs.set(head, new Map()).get(head);
      for (const fact of cues.facts.flat()) {
        const seen = ofHead.get(fact) ?? ofHead.set(fact, new Set()).get(fact);
        if (seen.size < LEAST_VERBS) seen.add(verb);
      }
    }
  }
  return (head, fact) => verbs.get(head).get(fact).size >= LEAST_VERBS;
}
