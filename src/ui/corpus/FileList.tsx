import { Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { locate } from '../../formats/problem';
import { MAX_PROBLEMS, removeFile } from '../../storage/corpus';
import type { CorpusFile } from '../../storage/rows';
import { Confirm } from '../components/Confirm';
import { Dialog } from '../components/Dialog';
import { IconButton } from '../components/IconButton';
import { formatCount, plural } from '../format';
import { updateResults } from '../stores/activity';
import { notifyFailure } from '../stores/notices';
import { HangingWork } from './HangingWork';

export function FileList({ files }: { files: readonly CorpusFile[] }) {
  return (
    <ul className="file-list" aria-label="Files">
      {files.map((file) => (
        <FileRow key={file.id} file={file} />
      ))}
    </ul>
  );
}

function FileRow({ file }: { file: CorpusFile }) {
  const [dialog, setDialog] = useState<'report' | 'remove'>();
  const files = useMemo(() => [file], [file]);
  const close = () => setDialog(undefined);
  const { name, format, encoding, skipped, table } = file;
  const remove = () => {
    removeFile(file.id).then(updateResults, (error: unknown) => notifyFailure(name, error));
  };
  return (
    <li className="row">
      <div className="grow">
        <p className="file-name clipped" title={`${name}: ${format}, ${encoding}`}>
          {name}
        </p>
        {linesAbout(file).map((line) => (
          <p key={line} className="muted">
            {line}
          </p>
        ))}
        {file.problems.length > 0 && (
          <button
            className={`quiet ${skipped > 0 ? 'error' : ''}`}
            onClick={() => setDialog('report')}
          >
            {describeProblems(file)}
          </button>
        )}
      </div>
      <IconButton icon={Trash2} label={`Remove ${name}`} onClick={() => setDialog('remove')} />
      {dialog === 'report' && <ImportReport file={file} onClose={close} />}
      {dialog === 'remove' && (
        <Confirm title={`Remove ${name}?`} action="Remove" onConfirm={remove} onClose={close}>
          <p>
            Its {table ? 'counts and examples' : 'sentences'} leave the corpus. Your entries stay,
            with the text of their examples.
          </p>
          <HangingWork files={files} />
        </Confirm>
      )}
    </li>
  );
}

function linesAbout({ sentences, words, withTrees, wasTagged, table }: CorpusFile): string[] {
  if (table) {
    const examples = sentences > 0 ? plural(sentences, 'example sentence') : 'no examples';
    return [
      `A frame table of ${plural(table.occurrences, 'occurrence')}`,
      `${plural(table.verbs, 'verb')} · ${examples}`,
    ];
  }
  const trees = { 0: 'no', [sentences]: 'with' }[withTrees] ?? `${formatCount(withTrees)} with`;
  return [
    `${plural(sentences, 'sentence')} · ${plural(words, 'word')} · ${wasTagged && withTrees === 0 ? 'tagged here' : `${trees} trees`}`,
  ];
}

function describeProblems({ skipped, repaired, problems, table }: CorpusFile): string {
  const warnings = problems.filter(
    ({ outcome }) => outcome === 'unknown tag' || outcome === 'warning',
  ).length;
  const counts = `${plural(skipped, table ? 'example' : 'sentence')} skipped, ${plural(repaired, 'repair')}`;
  return warnings > 0 ? `${counts}, ${plural(warnings, 'warning')}` : counts;
}

function ImportReport({ file, onClose }: { file: CorpusFile; onClose: () => void }) {
  return (
    <Dialog title={`Reading ${file.name}`} onClose={onClose}>
      <p className="muted">
        Read as {file.format} in {file.encoding}.
      </p>
      <table>
        <thead>
          <tr>
            <th className="number">Line</th>
            <th>Outcome</th>
            <th>Cause</th>
          </tr>
        </thead>
        <tbody>
          {file.problems.map(({ file: layer, line, outcome, cause }, i) => (
            <tr key={i}>
              <td className="number">{layer ? locate(layer, line) : line}</td>
              <td className={outcome === 'skipped' ? 'error' : 'muted'}>{outcome}</td>
              <td>{cause}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {file.problems.length === MAX_PROBLEMS && (
        <p className="muted">Only the first {formatCount(MAX_PROBLEMS)} are listed.</p>
      )}
    </Dialog>
  );
}
