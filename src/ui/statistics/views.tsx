import type { ComponentProps, ReactNode } from 'react';
import type { Summary } from '../../storage/rows';
import { Switch } from '../components/Switch';
import { GatherLink } from '../gather/GatherLink';
import { go, hrefWith, type Query } from '../location';
import { NO_CELL } from '../reports/cells';
import { CorpusChoice } from '../reports/CorpusChoice';
import type { Report } from '../reports/Report';
import { RankPlot } from './RankPlot';

interface Context {
  readonly query: Query;
  readonly summary: Summary;
  /** Of the user's saved work. */
  readonly revision: number;
}

interface View {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  open(
    context: Context,
  ): Omit<ComponentProps<typeof Report>, 'name' | 'summary'> & { controls?: ReactNode };
}

/** The number of examples that Bojar (2002, §2.3) asks of a verb. */
const ENOUGH = '50';

const NO_GOLD = 'No file has gold functors. PML has them, and CoNLL-U with Functor= in MISC.';

const set = (changes: Query) => go(hrefWith({ ...NO_CELL, ...changes }), { replace: true });

function corpusChoice({ query, summary }: Context) {
  return (
    <CorpusChoice
      label="Corpus"
      summary={summary}
      value={query.corpus}
      onChange={(corpus) => set({ corpus })}
    />
  );
}

function ofTwoCorpora(context: Context, report: 'verbsByFrequency' | 'frequencyGroups') {
  const { corpus = '', against } = context.query;
  return {
    question: { report, corpus, against },
    controls: (
      <>
        {corpusChoice(context)} against
        <CorpusChoice
          label="Second corpus, B"
          none="nothing"
          summary={context.summary}
          value={against}
          onChange={(chosen) => set({ against: chosen })}
        />
      </>
    ),
  };
}

function ofFunctors(
  { query, summary, revision }: Context,
  report: { report: 'rolesByVerb' } | { report: 'correspondence'; from: 'form' | 'functor' },
) {
  const source =
    (query.source ?? (summary.isAnnotated ? 'gold' : '')) === 'gold' ? 'gold' : 'dictionary';
  return {
    question: { ...report, source, revision } as const,
    ifEmpty: source === 'gold' ? NO_GOLD : 'The dictionary has no frames yet, other than drafts.',
    controls: (
      <Switch
        label="Functors from"
        value={source}
        options={[
          ['gold', 'Gold functors', "Counts the treebank's labelled complements"],
          [
            'dictionary',
            'Your dictionary',
            "Counts its slots; a number opens those verbs' sentences with the form",
          ],
        ]}
        onChange={(chosen) => set({ source: chosen })}
      />
    ),
  };
}

const COVERAGE: View[] = [
  {
    id: 'frequency',
    title: 'Verbs by frequency',
    about: 'An occurrence is usable if it is active and its sentence was kept.',
    open: (context) => ({
      ...ofTwoCorpora(context, 'verbsByFrequency'),
      plot: (table) => (
        <RankPlot
          table={table}
          corpora={[context.query.corpus ?? 'all files', context.query.against]}
        />
      ),
    }),
  },
  {
    id: 'groups',
    title: 'Frequency groups',
    about:
      'Ten groups of verbs with about the same number of occurrences each, then the last split in ten.',
    open: (context) => ofTwoCorpora(context, 'frequencyGroups'),
  },
  {
    id: 'scarce',
    title: 'Too few examples',
    about:
      'The verbs for which the corpus may not suffice, and where their other occurrences went.',
    open(context) {
      const { corpus = '', enough = ENOUGH } = context.query;
      return {
        question: { report: 'scarceVerbs', corpus, enough: Number(enough) },
        ifEmpty: 'Every verb has enough.',
        verbAction: (verb) => <GatherLink verb={verb} />,
        controls: (
          <>
            <label className="row">
              Fewer than
              <input
                type="number"
                min={1}
                value={enough}
                onChange={({ target }) => set({ enough: target.value })}
              />
            </label>
            in {corpusChoice(context)}
          </>
        ),
      };
    },
  },
];

const FORMS: View[] = [
  {
    id: 'taking',
    title: 'Which verbs take…',
    about: 'The verbs seen with all these slots at once, whatever else they have.',
    open(context) {
      const { corpus, slots = '#3 #4' } = context.query;
      return {
        question: { report: 'verbsTaking', corpus, slots },
        ifEmpty: 'No verb has these. Write slots such as o#6, #3 #4, infin or že.',
        controls: (
          <>
            <input
              aria-label="Slots"
              spellCheck={false}
              value={slots}
              onChange={({ target }) => set({ slots: target.value })}
            />
            in {corpusChoice(context)}
          </>
        ),
      };
    },
  },
  {
    id: 'form',
    title: 'Form to functor',
    about: 'What each form means under an active verb.',
    open: (context) => ofFunctors(context, { report: 'correspondence', from: 'form' }),
  },
  {
    id: 'functor',
    title: 'Functor to form',
    about: 'How each functor is expressed under an active verb.',
    open: (context) => ofFunctors(context, { report: 'correspondence', from: 'functor' }),
  },
  {
    id: 'roles',
    title: 'Does the verb decide?',
    about: 'For each form, the share of its verbs under which it only ever plays one role.',
    open: (context) => ofFunctors(context, { report: 'rolesByVerb' }),
  },
  {
    id: 'time',
    title: 'Tests of time',
    about:
      'How well cleaning finds time expressions, by the gold functors, if the time noun must be the head, any word, all content words, or half of the words.',
    open: () => ({ question: { report: 'timeTests' }, ifEmpty: NO_GOLD }),
  },
];

export const SECTIONS = [
  ['Does the corpus suffice?', COVERAGE],
  ['Forms and functors', FORMS],
] as const;

export const VIEWS = SECTIONS.flatMap(([, views]) => views);
