import { locate } from '../../formats/problem';
import type { TableHead } from '../../workers/jobs/import-table';
import { SlotChips } from '../components/SlotChips';
import { formatCount } from '../format';

export function TablePreview({ name, tableRows, failure }: TableHead & { name: string }) {
  if (failure) {
    return (
      <p className="error" role="alert">
        {locate(name, failure.line)}: {failure.cause}
      </p>
    );
  }
  return (
    <>
      <p className="muted">
        A frame table. Its counts are taken as they are, and added to those of the other files.
      </p>
      <table aria-label="The first rows">
        <thead>
          <tr>
            <th>Verb</th>
            <th>Frame</th>
            <th className="number">Count</th>
            <th>First example</th>
          </tr>
        </thead>
        <tbody>
          {tableRows.map(({ line, verb, passive, frame, count, examples }) => (
            <tr key={line}>
              <td>
                {verb} {passive && <span className="muted">passive</span>}
              </td>
              <td>
                <SlotChips frame={frame} />
              </td>
              <td className="number">{formatCount(count)}</td>
              <td className="serif clipped first-example" dir="auto">
                {examples?.[0]?.text ?? '–'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
