import { useMemo } from 'react';
import { selectExamples, type Example } from '../../formats/raw/examples';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { download } from '../download';
import { formatCount, plural } from '../format';
import { href, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { ExampleList } from './ExampleList';
import { FormsPane } from './FormsPane';
import { useGathering } from './store';
import { TaggingFooter } from './TaggingFooter';
import { TextPane } from './TextPane';
import { useVerbForms } from './useVerbForms';
import './gather.css';

/** From a verb's forms, through untagged text, to a corpus file. */
export default function GatherScreen() {
  const { verb: typed = '', struck: struckText = '' } = useQuery();
  const verb = typed.trim();
  const texts = useGathering((state) => state.texts);
  const excluded = useGathering((state) => state.excluded);
  const imported = useGathering((state) => state.imported);
  const files = useCorpus((state) => state.files);

  const { forms, whyNone } = useVerbForms(verb);
  const struck = useMemo(
    () => new Set(struckText.split(' ').filter((form) => forms.includes(form))),
    [struckText, forms],
  );
  const { examples, duplicates, tooLong } = useMemo(
    () => selectExamples(texts, verb ? new Set(forms) : undefined),
    [texts, verb, forms],
  );
  const shown = useMemo(
    () => examples.filter((each) => !verb || each.forms.some((form) => !struck.has(form))),
    [examples, verb, struck],
  );
  // An import that failed, or a file that was removed, frees its sentences for another go.
  const isImported = ({ text }: Example) => files.some(({ name }) => name === imported.get(text));
  const kept = shown.filter(({ text }) => !excluded.has(text));
  const read = texts.reduce((sum, { sentences }) => sum + sentences.length, 0);
  const leftOut = [
    duplicates > 0 && plural(duplicates, 'duplicate'),
    tooLong > 0 && `${formatCount(tooLong)} too long to tag`,
  ].filter(Boolean);

  return (
    <div className="screen gather-screen">
      <FormsPane verb={typed} forms={forms} whyNone={whyNone} struck={struck} examples={examples} />
      <TextPane forms={forms.filter((form) => !struck.has(form))} />
      <Pane
        title={
          <>
            Sentences{' '}
            {read > 0 && (
              <span className="muted clipped">
                {[`${formatCount(kept.length)} kept of ${formatCount(read)}`, ...leftOut].join(
                  ' · ',
                )}
              </span>
            )}
          </>
        }
        tools={
          <>
            {kept.some(isImported) && (
              <a className="button" href={verb ? href('/verbs', { verb }) : href('/corpus')}>
                {verb ? 'Show the frames' : 'Show the corpus'}
              </a>
            )}
            <button
              disabled={kept.length === 0}
              title="The kept sentences, one a line, for a tagger of your own"
              onClick={() =>
                download(`${verb || 'sentences'}.txt`, kept.map(({ text }) => `${text}\n`).join(''))
              }
            >
              Save as text
            </button>
          </>
        }
      >
        {shown.length > 0 ? (
          <ExampleList examples={shown} struck={struck} isImported={isImported} />
        ) : (
          <EmptyState
            title={read > 0 && verb ? 'No sentence has one of the forms' : 'No sentences yet'}
          >
            <p>
              Add some text or search a site. Nothing leaves this browser until you agree to it.
            </p>
          </EmptyState>
        )}
        <TaggingFooter examples={kept.filter((each) => !isImported(each))} verb={verb} />
      </Pane>
    </div>
  );
}
