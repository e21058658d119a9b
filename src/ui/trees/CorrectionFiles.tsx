import { useState } from 'react';
import { bytesOf } from '../../formats/files/bytes';
import { readText } from '../../formats/files/text';
import { readCorrections, writeCorrections } from '../../formats/trees/corrections';
import type { Correction } from '../../review/correction';
import { mergeCorrections } from '../../review/merge-corrections';
import type { CorpusFile } from '../../storage/rows';
import { sidePool } from '../../workers/pools';
import { ActionMenu } from '../components/ActionMenu';
import { Confirm } from '../components/Confirm';
import { FileButton } from '../components/FileButton';
import { Switch } from '../components/Switch';
import { download } from '../download';
import { formatCount, plural } from '../format';
import { useCorpus } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { editRows, saveWork, useWork } from '../stores/work';

interface Incoming {
  readonly name: string;
  readonly theirs: readonly Correction[];
}

async function exportFile(file: CorpusFile): Promise<void> {
  await saveWork();
  download(
    `${file.name.replace(/(\.\w+)?(\.gz)?$/, '')}.corrected.conllu`,
    await sidePool.run('exportCorrected', [file]),
  );
}

export function CorrectionFiles() {
  const files = useCorpus((state) => state.files);
  const [incoming, setIncoming] = useState<Incoming>();
  function open([file]: File[]) {
    if (!file) return;
    readText(bytesOf(file))
      .then((text) => setIncoming({ name: file.name, theirs: readCorrections(text) }))
      .catch((error: unknown) => notifyFailure(file.name, error));
  }
  const exportCorrections = () =>
    download('corrections.json', writeCorrections([...useWork.getState().corrections.values()]));
  return (
    <footer className="row">
      <ActionMenu
        label="Export work"
        actions={[
          { label: 'The corrections, for a colleague to merge', run: exportCorrections },
          ...files.map((file) => ({
            label: `${file.name}, corrected, as CoNLL-U`,
            run: () =>
              void exportFile(file).catch((error: unknown) => notifyFailure(file.name, error)),
          })),
        ]}
      />
      <FileButton multiple={false} title="Merge a colleague’s corrections" onFiles={open}>
        Merge
      </FileButton>
      {incoming && <MergeCorrections {...incoming} onClose={() => setIncoming(undefined)} />}
    </footer>
  );
}

/** Its verdict, and the arcs in which it differs from the other. */
function describe({ verdict, words, author }: Correction, other: Correction | undefined): string {
  const arcOf = (word: Correction['words'][number] | undefined) =>
    word &&
    `word ${word.id} as ${word.relation} of ${word.head}${word.analysis ? `, ${word.analysis.tag || word.analysis.feats}` : ''}`;
  const arcs = other?.words.length
    ? words.map(arcOf).filter((arc, i) => arc !== arcOf(other.words[i]))
    : [];
  return [author ? `${verdict} by ${author}` : verdict, ...arcs].join('; ');
}

function MergeCorrections({ name, theirs, onClose }: Incoming & { onClose: () => void }) {
  const mine = useWork((state) => state.corrections);
  const [yielded, setYielded] = useState<ReadonlySet<string>>(new Set());
  const { corrections, taken, disputes } = mergeCorrections(mine, theirs, yielded);
  const replacing = taken.flatMap((their) =>
    mine.get(their.id)?.verdict ? { mine: mine.get(their.id)!, theirs: their } : [],
  );
  const merge = () =>
    editRows(
      'corrections',
      `merge ${name}`,
      corrections.map((each) => [each.id, each] as const),
    );
  return (
    <Confirm wide title={`Merge ${name}`} action="Merge" onConfirm={merge} onClose={onClose}>
      <p>
        {plural(theirs.length, 'sentence')}: {formatCount(taken.length - replacing.length)} new,{' '}
        {formatCount(replacing.length)} revised since your version,{' '}
        {plural(disputes.length, 'conflict')}. Comments add up, and Undo takes it all back.
      </p>
      <table hidden={disputes.length + replacing.length === 0}>
        <thead>
          <tr>
            <th>Sentence</th>
            <th>Mine</th>
            <th>Theirs</th>
            <th>Keep</th>
          </tr>
        </thead>
        <tbody>
          {[...disputes, ...replacing].map(({ mine, theirs }, i) => (
            <tr key={mine.id}>
              <td>{mine.text}</td>
              <td>{describe(mine, theirs)}</td>
              <td>{describe(theirs, mine)}</td>
              <td>
                {i >= disputes.length ? (
                  'Theirs, the later'
                ) : (
                  <Switch
                    label={mine.sentence}
                    value={yielded.has(mine.id) ? 'theirs' : 'mine'}
                    options={[
                      ['mine', 'Mine'],
                      ['theirs', 'Theirs'],
                    ]}
                    onChange={(side) =>
                      setYielded(
                        new Set(
                          [...yielded, mine.id].filter((id) => id !== mine.id || side === 'theirs'),
                        ),
                      )
                    }
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Confirm>
  );
}
