import type { Agreement } from '../../lexicon/comparing/agreement';
import { formatCount, formatShare } from '../format';

export function AgreementLine({ agreement }: { agreement: Agreement }) {
  const compared = Object.entries(agreement).filter(([, { n }]) => n > 0);
  if (compared.length === 0) return null;
  return (
    <p>
      <strong>Agreement</strong> (Cohen’s κ):{' '}
      {compared
        .map(
          ([what, { n, observed, kappa }]) =>
            `${what} ${kappa?.toFixed(2) ?? 'undefined'}, with ${formatShare(observed, 1)} of ${formatCount(n)} alike`,
        )
        .join('; ')}
      .
    </p>
  );
}
