/** A failure that the user can read. One that is `passing` is worth another try. */
export class ServiceError extends Error {
  constructor(
    message: string,
    readonly details: { passing?: boolean; status?: number; code?: string } = {},
  ) {
    super(message);
  }
}

export interface Connection {
  readonly signal: AbortSignal;
  /** Told of each pause before another try. */
  readonly onWait?: (cause: string, seconds: number) => void;
  /** The pause after the first failure, if the service names none. It doubles with each. */
  readonly firstPauseSeconds?: number;
}

export const MAX_TRIES = 5;
const MAX_PAUSE_SECONDS = 300;
const TIMEOUT_SECONDS = 180;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** The page's security policy allows no other connections. */
export function serviceAddress(typed: string): URL {
  const text = typed.trim();
  const address = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!address)
    throw new ServiceError(`“${text}” is not an address. It should start with https://.`);
  if (address.protocol === 'http:' && !['localhost', '127.0.0.1'].includes(address.hostname)) {
    throw new ServiceError('The address must start with https://, unless it is on this computer.');
  }
  if (address.username || address.password) {
    throw new ServiceError('The address must not hold a name or a password.');
  }
  return address;
}

/** Asks until `read` accepts the JSON of an answer, with a POST if there is a form. */
export async function requestJson<T>(
  address: URL,
  form: URLSearchParams | undefined,
  read: (json: unknown) => T,
  { signal, onWait, firstPauseSeconds = 2 }: Connection,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    let asked: number | undefined;
    try {
      const { response, text } = await exchange(address, form, signal);
      asked = retryAfter(response.headers.get('Retry-After'));
      return read(jsonOf(address, response, text));
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof ServiceError) || !error.details.passing) throw error;
      const seconds = asked ?? firstPauseSeconds * 2 ** (tries - 1);
      if (seconds > MAX_PAUSE_SECONDS) {
        throw new ServiceError(
          `${error.message} It asks to wait ${Math.ceil(seconds / 60)} minutes.`,
        );
      }
      if (tries === MAX_TRIES) throw new ServiceError(`${error.message} Tried ${tries} times.`);
      onWait?.(error.message, seconds);
      await pause(seconds, signal);
    }
  }
}

const WIKIMEDIA =
  /(^|\.)(wik(ipedia|isource|inews|ibooks|iquote|iversity|ivoyage|imedia|tionary)|mediawiki)\.org$/;

/** Wikimedia asks a client to name itself. Any header needs a preflight, which UDPipe would not answer. */
export function headersFor({ hostname }: URL): Record<string, string> {
  return WIKIMEDIA.test(hostname)
    ? { 'Api-User-Agent': 'Ramec (a workbench for valency dictionaries)' }
    : {};
}

async function exchange(address: URL, form: URLSearchParams | undefined, signal: AbortSignal) {
  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const response = await fetch(address, {
      method: form ? 'POST' : 'GET',
      body: form,
      headers: headersFor(address),
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      // The user agreed to this host, and to no other.
      redirect: 'error',
      signal: AbortSignal.any([signal, timeout]),
    });
    return { response, text: await response.text() };
  } catch {
    const cause = timeout.aborted
      ? `did not answer in ${TIMEOUT_SECONDS} seconds`
      : 'cannot be reached, redirects elsewhere, or does not let pages read it';
    throw new ServiceError(`${address.host} ${cause}.`, { passing: true });
  }
}

function jsonOf({ host }: URL, { ok, status }: Response, text: string): unknown {
  if (!ok) {
    const said = /^\s*[<{]|^\s*$/.test(text) ? '.' : `: ${text.trim().slice(0, 300)}`;
    const passing = PASSING_STATUSES.includes(status);
    throw new ServiceError(`${host} answered ${status}${said}`, { passing, status });
  }
  try {
    return JSON.parse(text);
  } catch {
    // UDPipe has sent its status by the time that it fails in the middle of a text.
    throw text.trimStart().startsWith('{')
      ? new ServiceError(`${host} broke off its answer.`, { passing: true })
      : new ServiceError(`${host} did not answer in JSON. Check the address.`);
  }
}

/** The header holds seconds or a date. */
function retryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

function pause(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, seconds * 1000);
    // The next try then fails at once, with the signal's reason.
    if (signal.aborted) end();
    else signal.addEventListener('abort', end);
  });
}

/** Consecutive items whose sizes add up to `limit` at most. A larger item is alone. */
export function batches<T>(items: readonly T[], sizeOf: (item: T) => number, limit: number): T[][] {
  const all: T[][] = [];
  let size = Infinity;
  for (const item of items) {
    size += sizeOf(item);
    if (size > limit) {
      all.push([]);
      size = sizeOf(item);
    }
    all.at(-1)!.push(item);
  }
  return all;
}
