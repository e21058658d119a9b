import { useEffect, useRef, useState } from 'react';
import { Dialog } from '../components/Dialog';
import { FileButton } from '../components/FileButton';
import { gatherHref } from '../gather/place';
import { offerFiles } from '../stores/offered';

export function AddButtons({ isPrimary = false }: { isPrimary?: boolean }) {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <div className="row">
      <FileButton className={isPrimary ? 'primary' : ''} onFiles={offerFiles}>
        Add files
      </FileButton>
      <FileButton folder onFiles={offerFiles}>
        Folder
      </FileButton>
      <button onClick={() => setIsAsking(true)}>Address</button>
      <a
        className="button"
        href={gatherHref()}
        title="Find examples of a verb in texts, web pages or a wiki"
      >
        Gather
      </a>
      {isAsking && <AddressDialog onClose={() => setIsAsking(false)} />}
    </div>
  );
}

async function fetchFile(address: URL, signal: AbortSignal): Promise<File> {
  const response = await fetch(address, {
    signal,
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
  }).catch(() => {
    throw new Error(
      `${address.host} cannot be reached, or does not let pages read it. Download the file, and drop it here.`,
    );
  });
  if (!response.ok)
    throw new Error(`${address.host} answered ${response.status} ${response.statusText}.`);
  return new File([await response.blob()], address.pathname.split('/').at(-1) || address.host);
}

function AddressDialog({ onClose }: { onClose: () => void }) {
  const [typed, setTyped] = useState('');
  const [status, setStatus] = useState<{ isBusy?: true; error?: string }>({});
  const request = useRef<AbortController>(null);
  useEffect(() => () => request.current?.abort(), []);
  function open() {
    setStatus({ isBusy: true });
    fetchFile(new URL(typed), (request.current = new AbortController()).signal).then(
      (file) => {
        onClose();
        offerFiles([file]);
      },
      (error: unknown) => setStatus({ error: (error as Error).message }),
    );
  }
  return (
    <Dialog title="Add a corpus from an address" onClose={onClose}>
      <form className="row" action={open}>
        <input
          className="grow"
          type="url"
          required
          autoFocus
          aria-label="Address of a file or a zip"
          placeholder="https://…"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button className="primary" disabled={status.isBusy}>
          {status.isBusy ? 'Fetching…' : 'Fetch'}
        </button>
      </form>
      <p className={status.error ? 'error' : 'muted'} role="status">
        {status.error ??
          'Your browser asks that site for the file. Nothing of your project is sent.'}
      </p>
    </Dialog>
  );
}
