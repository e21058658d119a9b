import { useEffect } from 'react';
import { onDemand } from '../components/onDemand';
import { useOffered } from '../stores/offered';

const PreviewDialog = onDemand(() => import('./PreviewDialog'));

/** The preview of what the user has brought. Its code is fetched while the files are looked at. */
export function OfferedFiles() {
  const { offered, isComing } = useOffered();
  useEffect(() => {
    if (isComing) PreviewDialog.preload();
  }, [isComing]);
  return (
    offered && <PreviewDialog key={offered.inputs.map(({ name }) => name).join()} {...offered} />
  );
}
