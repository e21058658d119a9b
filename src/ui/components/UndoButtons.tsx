import { Redo2, Undo2 } from 'lucide-react';
import type { Topic } from '../../storage/rows';
import { useCommands } from '../stores/commands';
import { step } from '../stores/work';
import { IconButton } from './IconButton';

export function UndoButtons({ topic }: { topic: Topic }) {
  const [undo, redo] = [() => step(topic, 'undo'), () => step(topic, 'redo')];
  useCommands([
    { label: 'Undo', keys: 'Ctrl+Z', run: undo },
    { label: 'Redo', keys: 'Ctrl+Shift+Z', run: redo },
  ]);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" onClick={undo} />
      <IconButton icon={Redo2} label="Redo" onClick={redo} />
    </>
  );
}
