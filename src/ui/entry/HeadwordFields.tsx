import { useState } from 'react';
import {
  ASPECTS,
  headwordOf,
  PARTS_OF_SPEECH,
  reflexivesOf,
  splitHeadword,
  type Entry,
} from '../../lexicon/entries/entry';
import { joined, parted, type Lexeme } from '../../lexicon/entries/lexeme';
import { Choice } from '../components/Choice';
import { leaveOnEnter } from '../focus';
import { go, hrefWith, useQuery } from '../location';
import { useLanguage } from '../stores/preferences';
import { saveLexeme } from './actions';
import { ListInput } from './ListInput';

export function HeadwordFields({ lexeme, entry }: { lexeme: Lexeme; entry: Entry }) {
  const { verb } = useQuery();
  const language = useLanguage();
  const [typed, setTyped] = useState<string>();
  const isJoined = lexeme.entries.length > 1;
  function change(fields: Partial<Entry>, isTyping = false) {
    const entries = lexeme.entries.map((each) => (each === entry ? { ...entry, ...fields } : each));
    saveLexeme(isJoined ? joined(entries) : entries, 'edit the headword', isTyping);
  }
  // Only once it is whole, since the entry then moves to another verb.
  function correctLemma() {
    const { lemma, reflexive } = splitHeadword(typed?.normalize() ?? '', language);
    setTyped(undefined);
    if (!lemma) return;
    change({ lemma, reflexive: reflexive || entry.reflexive });
    if (verb === entry.lemma && lemma !== verb) go(hrefWith({ verb: lemma, frame: undefined }));
  }
  return (
    <div className="headword-fields" role="group" aria-label={`Headword ${headwordOf(entry)}`}>
      <label className="field half">
        <span>Lemma</span>
        <input
          value={typed ?? entry.lemma}
          spellCheck={false}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={leaveOnEnter}
          onBlur={correctLemma}
        />
      </label>
      <label className="field">
        <span>Reflexive</span>
        <Choice
          value={entry.reflexive}
          options={reflexivesOf(language)}
          onChange={(reflexive) => change({ reflexive })}
        />
      </label>
      <label className="field">
        <span>Aspect</span>
        <Choice value={entry.aspect} options={ASPECTS} onChange={(aspect) => change({ aspect })} />
      </label>
      <label className="field">
        <span>Word class</span>
        <Choice
          value={entry.partOfSpeech}
          options={PARTS_OF_SPEECH}
          onChange={(partOfSpeech) => change({ partOfSpeech })}
        />
      </label>
      <label className="field">
        <span>Homograph</span>
        <input
          inputMode="numeric"
          value={entry.homograph || ''}
          onChange={({ target }) =>
            change({ homograph: Number(target.value.replace(/\D/g, '').slice(0, 2)) }, true)
          }
        />
      </label>
      <label className="field half">
        <span>Aspect partners</span>
        <ListInput
          title="Partners and spelling variants, separated by commas. Each is then offered for joining."
          value={entry.partners}
          onChange={(partners) => change({ partners }, true)}
        />
      </label>
      <label className={`field ${isJoined ? 'wide' : 'whole'}`}>
        <span>Notes on the entry</span>
        <textarea
          rows={1}
          value={entry.notes}
          onChange={({ target }) => change({ notes: target.value }, true)}
        />
      </label>
      {isJoined && (
        <button
          aria-label={`Part ${headwordOf(entry)} from the lexeme`}
          title="It becomes an entry of its own, with the frames that it has"
          onClick={() =>
            saveLexeme(parted(lexeme, entry), `part ${headwordOf(entry)} from the lexeme`)
          }
        >
          Part
        </button>
      )}
    </div>
  );
}
