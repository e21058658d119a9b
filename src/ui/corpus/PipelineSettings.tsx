import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { DROPPING_STEPS } from '../../frames/cleaning';
import type { WordLists } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import {
  CZECH_GOVERNMENT,
  governmentOf,
  ruleLanguageOf,
  PARSERS,
  type RuleLanguageName,
} from '../../pipeline/parser-names';
import type { CorpusFile } from '../../storage/rows';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { onDemand } from '../components/onDemand';
import { Term } from '../components/Term';
import { DROPPED_NAMES, GLOSSARY } from '../glossary';
import { TableNote } from '../reports/TableNote';
import { changeCleaning, changePipeline } from '../stores/activity';
import { usePreferences, useLanguage } from '../stores/preferences';
import { useUserLibrary } from '../stores/recipe';
import { LanguageFields } from './LanguageFields';
import { WordListDialog } from './WordListDialog';

const ParserLearning = onDemand(() => import('./ParserLearning'));

const LIST_NAMES = { ...DROPPED_NAMES, timeNouns: 'time nouns' };

export function PipelineSettings({ files }: { files: readonly CorpusFile[] }) {
  return (
    <>
      <TableNote>
        The filter, the parser and cleaning do not apply to a frame table. They were set when it was
        made.
      </TableNote>
      <LanguageFields files={files} />
      <TreeFields layers={[...new Set(files.flatMap(({ layers }) => layers))]} />
      <CleaningFields />
    </>
  );
}

function TreeFields({ layers }: { layers: readonly string[] }) {
  const trees = usePreferences((state) => state.trees);
  const { code, parser } = useLanguage();
  const isDefault = code === DEFAULT_LANGUAGE.code;
  const own = useUserLibrary().grammars.map(([name]) => name);
  const ownIn = (language: RuleLanguageName) =>
    own.filter((name) => ruleLanguageOf(name) === language);
  return (
    <fieldset className="settings">
      <legend>Trees</legend>
      <label>
        <span>Parse</span>
        <Choice
          value={trees.parseAll ? 'all' : 'missing'}
          options={[
            ['missing', 'sentences with no tree'],
            ['all', 'all, ignoring their trees'],
          ]}
          onChange={(which) => changePipeline({ parseAll: which === 'all' })}
        />
      </label>
      <label>
        <span>Parser</span>
        <Choice
          value={trees.parser}
          options={[
            ...(isDefault ? [] : [[parser, parser || 'none'] as const]),
            ...[...PARSERS].map(
              ([name, { title }]) =>
                [name, isDefault ? title : `${title}, for ${DEFAULT_LANGUAGE.name}`] as const,
            ),
            ...own.filter((name) => ruleLanguageOf(name) !== 'government'),
          ]}
          onChange={(parser) => changePipeline({ parser })}
        />
      </label>
      <ParserLearning />
      <label>
        <Term of="government">Then</Term>
        <Choice
          value={governmentOf(trees)}
          options={[
            ['', 'no government'],
            [CZECH_GOVERNMENT, 'government, by the dictionary'],
            ...ownIn('government'),
          ]}
          onChange={(government) => changePipeline({ government })}
        />
      </label>
      <label>
        <Term of="filter">Filter</Term>
        <Choice
          value={trees.filterScope}
          options={[
            ['parsed', 'sentences to be parsed'],
            ['all', 'all sentences'],
            ['none', 'no sentences'],
          ]}
          onChange={(filterScope) => changePipeline({ filterScope })}
        />
      </label>
      <label>
        <span>Keep</span>
        <Choice
          value={trees.filter}
          options={[
            ...(isDefault ? [] : [['', 'every sentence'] as const]),
            [DEFAULT_LANGUAGE.filter, 'very simple Czech sentences'],
            ...ownIn('ax'),
          ]}
          disabled={trees.filterScope === 'none'}
          onChange={(filter) => changePipeline({ filter })}
        />
      </label>
      {(layers.length > 1 || trees.layer) && (
        <label>
          <Term of="layer">Tags</Term>
          <Choice
            value={trees.layer ?? ''}
            options={[['', 'the default layer'], ...layers]}
            onChange={(layer) => changePipeline({ layer: layer || undefined })}
          />
        </label>
      )}
    </fieldset>
  );
}

function CleaningFields() {
  const cleaning = usePreferences((state) => state.cleaning);
  const { copula, wordLists } = useLanguage();
  const [editing, setEditing] = useState<keyof WordLists>();
  const editButton = (list: keyof WordLists) => (
    <IconButton icon={Pencil} label={`Edit ${LIST_NAMES[list]}`} onClick={() => setEditing(list)} />
  );
  return (
    <fieldset className="settings">
      <legend>
        <Term of="cleaning">Cleaning</Term>
      </legend>
      {DROPPING_STEPS.map((step) => (
        <div key={step} className="row">
          <label className="grow">
            <input
              type="checkbox"
              checked={cleaning.drop.includes(step)}
              onChange={({ target }) => {
                const isOn = (s: typeof step) =>
                  s === step ? target.checked : cleaning.drop.includes(s);
                changeCleaning({ drop: DROPPING_STEPS.filter(isOn) });
              }}
            />
            Drop {DROPPED_NAMES[step]}
          </label>
          {editButton(step)}
        </div>
      ))}
      <div className="row">
        <label className="grow">
          <span>TIME if</span>
          <Choice
            value={cleaning.timeTest}
            options={[
              ['head', 'the head is a time noun'],
              ['any', 'any word is a time noun'],
              ['content', 'all content words are'],
              ['half', 'half of the words are'],
              ['off', 'never'],
            ]}
            onChange={(timeTest) => changeCleaning({ timeTest })}
          />
        </label>
        {editButton('timeNouns')}
      </div>
      <div className="row">
        <label className="grow" title={GLOSSARY.copula}>
          <input
            type="checkbox"
            checked={!cleaning.withCopula}
            onChange={({ target }) => changeCleaning({ withCopula: !target.checked })}
          />
          Leave out the {copula ? `verb ${copula}` : 'copula'}
        </label>
      </div>
      {editing && (
        <WordListDialog
          title={`Lemmas of ${LIST_NAMES[editing]}`}
          builtIn={wordLists[editing]}
          words={cleaning.lists[editing] ?? wordLists[editing]}
          onSave={(words) => changeCleaning({ lists: { ...cleaning.lists, [editing]: words } })}
          onClose={() => setEditing(undefined)}
        />
      )}
    </fieldset>
  );
}
