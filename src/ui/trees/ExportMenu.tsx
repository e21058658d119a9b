import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import { writeBrackets } from '../../formats/trees/brackets';
import { writeForest, writeTikzDependency } from '../../formats/trees/latex';
import { ActionMenu } from '../components/ActionMenu';
import { download } from '../download';
import { toPng, toSvg } from '../drawing/export';
import type { Figure } from '../drawing/figure';
import { notifyFailure } from '../stores/notices';

interface Props {
  readonly sentence: Sentence;
  readonly tree: Tree;
  readonly dependency: Tree;
  readonly figure: Figure;
}

export function ExportMenu({ sentence, tree, dependency, figure }: Props) {
  const formats: [label: string, extension: string, write: () => BlobPart | Promise<Blob>][] = [
    ['SVG', 'svg', () => toSvg(figure)],
    ['PNG', 'png', () => toPng(figure)],
    ['LaTeX, tikz-dependency', 'tex', () => writeTikzDependency(sentence, dependency)],
    ['LaTeX, forest', 'tex', () => writeForest(sentence, tree)],
    ['Bracketed text', 'txt', () => writeBrackets(sentence, tree)],
  ];
  const actions = formats.map(([label, extension, write]) => ({
    label,
    run() {
      Promise.resolve(write()).then(
        (content) => download(`${sentence.id}.${extension}`, content, 'application/octet-stream'),
        (error: unknown) => notifyFailure('The export', error),
      );
    },
  }));
  return <ActionMenu label="Export" actions={actions} />;
}
