import { useId } from 'react';
import type { Example } from '../../formats/raw/examples';
import { formatCount, plural } from '../format';
import { useActivity } from '../stores/activity';
import { StepStatus } from './StepStatus';
import { useGathering, useServices } from './store';
import { importPart, loadModels, tagAndImport, taggedSoFar, useModels } from './tagging';
import { useConsent } from './useConsent';

/** `examples` are those that are kept and not yet in the corpus. */
export function Tagger({ examples, verb }: { examples: readonly Example[]; verb: string }) {
  const { udpipe, model } = useServices();
  const { models } = useModels();
  const modelList = useId();
  const isTagging = useGathering(({ running }) => running.tagging !== undefined);
  // Until an import ends, its sentences would count as not yet in the corpus.
  const isImporting = useActivity(({ activity }) => activity !== undefined);
  const tagged = taggedSoFar();
  const ready = examples.filter(({ text }) => tagged.has(text)).length;
  const { send, dialog } = useConsent(
    'tagging',
    udpipe,
    <>
      <p>
        Tagging sends the text of the kept sentences, now {formatCount(examples.length)}, to{' '}
        <code>{udpipe}</code>. Listing the models sends no text.
      </p>
      <p>
        The public UDPipe service may reuse what it is sent, and its models are for non-commercial
        use (CC BY-NC-SA). For confidential text, run a service of your own.
      </p>
    </>,
  );
  return (
    <footer className="stack tagger">
      <div className="row">
        <label className="field grow">
          <span>UDPipe service</span>
          <input
            spellCheck={false}
            disabled={isTagging}
            value={udpipe}
            onChange={({ target }) => useServices.setState({ udpipe: target.value })}
          />
        </label>
        <label className="field">
          <span>Model</span>
          <input
            list={modelList}
            placeholder="The service’s default"
            spellCheck={false}
            disabled={isTagging}
            value={model}
            onChange={({ target }) => useServices.setState({ model: target.value })}
          />
        </label>
        <datalist id={modelList}>
          {models.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <button disabled={isTagging} onClick={() => send(loadModels)}>
          List models
        </button>
      </div>
      <div className="row">
        <button
          className="primary"
          disabled={isTagging || isImporting || examples.length === 0}
          onClick={() => send(() => tagAndImport(examples, verb))}
        >
          Tag and import {examples.length > 0 && plural(examples.length, 'sentence')}
        </button>
        {!isTagging && !isImporting && ready > 0 && ready < examples.length && (
          <button onClick={() => importPart(examples, verb)}>
            Import the {formatCount(ready)} already tagged
          </button>
        )}
      </div>
      <StepStatus step="tagging" />
      {dialog}
    </footer>
  );
}
