import { Plus, X } from 'lucide-react';
import { newId, type Example } from '../../lexicon/entry';
import { IconButton } from '../components/IconButton';

interface Props {
  readonly examples: readonly Example[];
  readonly onChange: (examples: Example[], isTyping?: boolean) => void;
}

export function ExampleRows({ examples, onChange }: Props) {
  return (
    <div className="example-rows">
      {examples.map((example, i) => (
        <div key={example.id} className="row">
          <textarea
            className="grow example-text"
            rows={1}
            aria-label={`Example ${i + 1}`}
            title={example.source && `${example.source.file}, ${example.source.sentence}`}
            value={example.text}
            onChange={({ target }) =>
              onChange(examples.with(i, { ...example, text: target.value }), true)
            }
          />
          <IconButton
            icon={X}
            label={`Remove example ${i + 1}`}
            onClick={() => onChange(examples.toSpliced(i, 1))}
          />
        </div>
      ))}
      <button
        className="quiet"
        title="To add one from the corpus, press the bookmark under it."
        onClick={() => onChange([...examples, { id: newId('x'), text: '' }])}
      >
        <Plus /> Example of your own
      </button>
    </div>
  );
}
