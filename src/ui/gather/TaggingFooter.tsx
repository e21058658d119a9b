import type { ReactNode } from 'react';
import type { Example } from '../../formats/raw/examples';
import { Choice } from '../components/Choice';
import { formatCount, plural } from '../format';
import { useActivity } from '../stores/activity';
import { useLanguage } from '../stores/preferences';
import { StepStatus } from './StepStatus';
import { useGathering, useServices, type TaggerChoice } from './store';
import { importPart, loadModels, tagAndImport, taggedSoFar } from './tagging';
import { UdpipeFields } from './UdpipeFields';
import { useConsent } from './useConsent';

/** `examples` are those that are kept and not yet in the corpus. */
export function TaggingFooter({ examples, verb }: { examples: readonly Example[]; verb: string }) {
  const { tagger, udpipe } = useServices();
  const { name } = useLanguage();
  const isTagging = useGathering(({ running }) => running.tagging !== undefined);
  // Until an import ends, its sentences would count as not yet in the corpus.
  const isImporting = useActivity(({ activity }) => activity !== undefined);
  const tagged = taggedSoFar();
  const ready = examples.filter(({ text }) => tagged.has(text)).length;
  const { send, dialog } = useConsent('tagging', udpipe, whatIsSent(examples.length, udpipe));
  const start = () => tagAndImport(examples, verb);
  return (
    <footer className="stack tagger">
      {tagger === 'udpipe' && <UdpipeFields disabled={isTagging} onList={() => send(loadModels)} />}
      <div className="row">
        <label className="field grow">
          <span>Tagger</span>
          <Choice<TaggerChoice>
            value={tagger}
            disabled={isTagging}
            options={[
              ['own', 'Ramec’s own, in this browser'],
              ['insisting', `Ramec’s own, taking all as ${name}`],
              ['udpipe', 'A UDPipe service'],
            ]}
            onChange={(chosen) => useServices.setState({ tagger: chosen })}
          />
        </label>
        {!isTagging && !isImporting && ready > 0 && ready < examples.length && (
          <button onClick={() => importPart(examples, verb)}>
            Import the {formatCount(ready)} already tagged
          </button>
        )}
        <button
          className="primary"
          disabled={isTagging || isImporting || examples.length === 0}
          onClick={() => (tagger === 'udpipe' ? send(start) : void start())}
        >
          Tag and import {examples.length > 0 && plural(examples.length, 'sentence')}
        </button>
      </div>
      <StepStatus step="tagging" />
      {dialog}
    </footer>
  );
}

function whatIsSent(sentences: number, address: string): ReactNode {
  return (
    <>
      <p>
        Tagging sends the text of the kept sentences, now {formatCount(sentences)}, to{' '}
        <code>{address}</code>. Listing the models sends no text.
      </p>
      <p>
        The public UDPipe service may reuse what it is sent, and its models are for non-commercial
        use (CC BY-NC-SA). For confidential text, use Ramec’s own tagger.
      </p>
    </>
  );
}
