import type { CorpusInput } from '../../formats/corpus/inputs';
import { go } from '../location';
import { closeOffer } from '../stores/offered';
import { addFiles } from './add-text';
import { gatherHref } from './place';

/** The way on for a file that was refused as a corpus, if it may be a web page, wikitext or text for UDPipe. */
export function PlainTextOffer({ input, cause }: { input: CorpusInput; cause: string }) {
  if (!/\.(?:txt|html?)$/i.test(input.name) && !/has no tagger/.test(cause)) return null;
  function take() {
    closeOffer();
    go(gatherHref());
    void addFiles(input.sources);
  }
  return <button onClick={take}>Open it in Gather</button>;
}
