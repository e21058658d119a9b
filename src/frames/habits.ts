import { byCount, countEach, groupBy } from '../common/collections';
import type { Sentence } from '../corpus/sentence';
import { importedTree } from '../corpus/tree';
import { languageOf } from '../languages/registry';
import { RIGHT_TO_LEFT, UNKNOWN } from '../languages/writing';
import { spellSlot } from './frame';
import { lacksCase, namingFor, slotOf, type Slot } from './slot';
import { Syntax } from './syntax';

/** Fewer subjects or objects than this say nothing, and a form with a smaller share of them is an exception. */
const CORE = { least: 20, share: 0.15 };
/** Arabic PUD attaches its tense and its “and” as particles. They are tagged PART and precede the verb. */
const FALSE_PARTICLES = { least: 3, share: 0.9 };
/** Of the verbs that show an aspect more than once, the share that must show two. */
const INFLECTED_ASPECT = 0.15;

type Place = readonly [Syntax, word: number];

/** What a sample of a corpus shows of its language, as the lines of a description. */
export function habitsOf(sentences: readonly Sentence[]): string {
  const caseless = lacksCase(sentences);
  const naming = namingFor(languageOf(UNKNOWN), caseless);
  const underVerbs = sentences.flatMap((sentence): Place[] => {
    const tree = importedTree(sentence);
    const syntax = tree && new Syntax(sentence, tree);
    const isVerb = (word: number) => word >= 0 && syntax!.morphology(word).cat === 'verb';
    return (
      syntax?.parents.flatMap((parent, word) => (isVerb(parent) ? [[syntax, word]] : [])) ?? []
    );
  });
  const having = (relation: string) =>
    underVerbs.filter(([syntax, word]) => syntax.relations[word] === relation);
  const formsOf = (relation: string, kind: Slot['kind'] = 'noun') =>
    usualAmong(
      having(relation).flatMap(([syntax, word]) => {
        const slot = slotOf(syntax, word, naming);
        const isNamed = slot?.kind === kind && !/^(#X|VV|ger|part)$/.test(slot.text);
        return isNamed ? spellSlot(slot.text, 'vallex') : [];
      }),
    );
  const forms = sentences.flatMap(({ words }) => words.map(({ form }) => form));
  const settings = {
    direction: 2 * forms.filter((form) => RIGHT_TO_LEFT.test(form)).length > forms.length && 'rtl',
    slots: caseless ? 'relation' : 'case',
    subject: formsOf('nsubj'),
    object: formsOf('obj'),
    'infinitive markers': formsOf('xcomp', 'clause'),
    reflexives: nameOfReflexive(sentences, naming.reflexiveOf),
    'verb particles': areFalse(having('compound:prt')) && 'none',
    aspect: inflectsForAspect(sentences) && 'inflected',
  };
  return Object.entries(settings)
    .map(([name, value]) => (value ? `${name} = ${value}\n` : ''))
    .join('');
}

function usualAmong(forms: readonly string[]): string {
  if (forms.length < CORE.least) return '';
  return byCount(countEach(forms))
    .filter(([, count]) => count >= CORE.share * forms.length)
    .map(([form]) => form)
    .join(' ');
}

/** The form that most of them have, as Spanish *se*, and otherwise the commonest lemma, as Finnish *itse*. */
function nameOfReflexive(
  sentences: readonly Sentence[],
  reflexiveOf: ReturnType<typeof languageOf>['reflexiveOf'],
): string | undefined {
  const pronouns = sentences.flatMap(({ words }) =>
    words.filter(
      ({ form, analyses }) => analyses[0]!.upos === 'PRON' && reflexiveOf(form, analyses[0]!),
    ),
  );
  const commonest = (names: string[]) =>
    byCount(countEach(names.map((name) => name.toLowerCase()))).find(([name]) =>
      /^[\p{L}\p{M}]+$/u.test(name),
    );
  const [form, count = 0] = commonest(pronouns.map(({ form }) => form)) ?? [];
  if (2 * count >= pronouns.length) return form;
  return commonest(pronouns.map(({ analyses }) => analyses[0]!.lemma))?.[0] ?? form;
}

function areFalse(particles: readonly Place[]): boolean {
  const leading = particles.filter(
    ([syntax, word]) => word < syntax.parents[word]! && syntax.analysis(word).upos === 'PART',
  );
  return (
    leading.length >= Math.max(FALSE_PARTICLES.least, FALSE_PARTICLES.share * particles.length)
  );
}

function inflectsForAspect(sentences: readonly Sentence[]): boolean {
  const verbs = sentences.flatMap(({ words }) =>
    words.flatMap(({ analyses }) => {
      const { lemma, upos, feats } = analyses[0]!;
      const aspect = /Aspect=(\w+)/.exec(feats)?.[1];
      return upos === 'VERB' && aspect ? { lemma, aspect } : [];
    }),
  );
  const repeated = [...groupBy(verbs, ({ lemma }) => lemma).values()].filter((all) => all[1]);
  const withTwo = repeated.filter((all) => all.some(({ aspect }) => aspect !== all[0]!.aspect));
  return withTwo.length > INFLECTED_ASPECT * repeated.length;
}
