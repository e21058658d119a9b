import { useMemo } from 'react';
import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import { Cleaner } from '../../frames/cleaning';
import { keyOfFrame } from '../../frames/frame';
import { observe } from '../../frames/observe';
import { namingFor } from '../../frames/slot';
import { Syntax } from '../../frames/syntax';
import { languageOf } from '../../languages/registry';
import { settingsFor } from '../../pipeline/file-language';
import type { BlockRow, Summary } from '../../storage/rows';
import { SlotChips } from '../components/SlotChips';
import { href } from '../location';

interface Props extends Pick<BlockRow, 'caseless' | 'language'> {
  readonly sentence: Sentence;
  readonly tree: Tree;
  readonly summary: Summary;
}

/** The frames that the shown tree gives, each leading to its place in the hierarchy. */
export function ObservedFrames({ sentence, tree, caseless, language, summary }: Props) {
  const occurrences = useMemo(() => {
    const settings = settingsFor(language, summary.recipe.settings);
    const naming = namingFor(languageOf(settings.language), caseless);
    return observe(new Syntax(sentence, tree), new Cleaner(settings.cleaning, naming), naming);
  }, [sentence, tree, caseless, language, summary]);
  return (
    <ul className="stack" aria-label="Frames in this tree">
      {occurrences.map(({ word, verb, frame, passive }) => (
        <li key={word}>
          <a
            href={href('/verbs', {
              verb,
              frame: keyOfFrame(frame),
              voice: passive ? 'passive' : undefined,
            })}
          >
            {verb}
          </a>{' '}
          <SlotChips frame={frame} />
        </li>
      ))}
    </ul>
  );
}
