import { Fragment } from 'react';
import type { Sentence } from '../../corpus/sentence';
import { tokensOf } from '../../corpus/tokens';
import { useCorpusText } from '../stores/preferences';
import type { Picture } from './usePicture';

/** The whole sentence, as a map of a picture that may be wider than the screen. */
export function SentenceText({ sentence, picture }: { sentence: Sentence; picture: Picture }) {
  const { node, differing, marked, select } = picture;
  const corpusText = useCorpusText();
  return (
    <p className="serif review-text" {...corpusText}>
      {tokensOf(sentence).map(({ text, firstWord, lastWord, spaceAfter }) => {
        const holds = (word = -1) => firstWord <= word && word <= lastWord;
        const style = [
          holds(node) && 'selected',
          differing.some(holds) && 'differing',
          marked.some(holds) && 'marked',
        ]
          .filter(Boolean)
          .join(' ');
        return (
          <Fragment key={firstWord}>
            <span className={style} onClick={() => select(differing.find(holds) ?? firstWord)}>
              {text}
            </span>
            {spaceAfter && ' '}
          </Fragment>
        );
      })}
    </p>
  );
}
