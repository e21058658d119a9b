import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { WORD, type Example } from '../../formats/raw/examples';
import { useGathering } from './store';
import '../sentences/sentences.css';

interface Props {
  readonly examples: readonly Example[];
  readonly struck: ReadonlySet<string>;
  readonly isImported: (example: Example) => boolean;
}

function toggle(text: string): void {
  const excluded = new Set(useGathering.getState().excluded);
  if (!excluded.delete(text)) excluded.add(text);
  useGathering.setState({ excluded });
}

export function ExampleList({ examples, struck, isImported }: Props) {
  const excluded = useGathering((state) => state.excluded);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: examples.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 62,
    overscan: 4,
  });
  return (
    <div ref={scroller} className="sentence-list" role="group" aria-label="Sentences" tabIndex={0}>
      <ul style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const example = examples[index]!;
          const { text, origin, forms } = example;
          const isForm = (word: string) => forms.includes(word) && !struck.has(word);
          return (
            <li
              key={text}
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
            >
              <p className={`serif marked-sentence ${excluded.has(text) ? 'muted' : ''}`} lang="cs">
                {text
                  .split(WORD)
                  .map((piece, i) =>
                    isForm(piece.toLowerCase()) ? <strong key={i}>{piece}</strong> : piece,
                  )}
              </p>
              <div className="row">
                <span className="grow muted source">
                  {origin.url ? (
                    <a href={origin.url} target="_blank" rel="noreferrer">
                      {origin.title}
                    </a>
                  ) : (
                    origin.title
                  )}
                </span>
                {isImported(example) ? (
                  <span className="success gather-mark">In the corpus</span>
                ) : (
                  <label className="row muted gather-mark">
                    <input
                      type="checkbox"
                      checked={!excluded.has(text)}
                      onChange={() => toggle(text)}
                    />
                    Keep
                  </label>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
