import { bytesOf, peek, unpacked } from '../files/bytes';
import { detectUtf16, joinBytes } from '../files/encoding';
import { isFrameTable } from '../frames/frame-table';
import { InputError } from '../problem';
import { isTar, listTar } from '../files/tar';
import { held, isPackaging, isZip, listZip } from '../files/zip';
import { groupPml, layerBelow, readPmlHead, type PmlSource } from './pml/pml-groups';
import type { PmlLayer } from './pml/pml-nodes';
import { openSource, type Source } from './source';

/** What is read as one corpus file: a file, a member of an archive, or the layers of a PML document. */
export interface CorpusInput {
  readonly name: string;
  /** One, or for PML one a layer. */
  readonly sources: readonly Source[];
  /** For PML, the layer of each source. */
  readonly layers?: readonly PmlLayer[];
  /** It is a frame table, and no corpus. */
  readonly isTable?: boolean;
}

/** About a file as a whole. Only `refused` is a fault: the file cannot be read at all. */
export interface InputNote {
  readonly name: string;
  readonly outcome: 'ignored' | 'incomplete' | 'refused';
  readonly cause: string;
}

export interface FoundInputs {
  readonly inputs: CorpusInput[];
  readonly notes: InputNote[];
}

/** ParlaMint's lists, and the root file that includes them. */
const TEI_METADATA =
  /\?>\s*<(taxonomy|listPerson|listOrg)[\s>]|<teiCorpus\s[^>]*xml:id="Par(laMint|Czech)(?![^]*<TEI[\s>])/;

const HEAD_BYTES = 1 << 14;

/** Sorts files given together into inputs, in their order, reading only the start of each. */
export async function findInputs(given: readonly Source[]): Promise<FoundInputs> {
  const notes: InputNote[] = [];
  const found: (CorpusInput | PmlSource)[] = [];

  async function add(unseen: Source, isAlone: boolean, isPacked = false): Promise<void> {
    const { name } = unseen;
    const note = (outcome: InputNote['outcome'], cause: string) =>
      void notes.push({ name, outcome, cause });
    if (!isAlone && isPackaging(name)) {
      note('ignored', 'This is not a corpus file.');
      return;
    }
    try {
      const [head, source] = await withHead(unseen);
      if (isZip(head) && !source.member) {
        const content = 'slice' in source.content ? source.content : await held(source.content);
        const members = await listZip(content);
        if (members.every(({ path }) => isPackaging(path)))
          note('refused', 'The zip archive holds no corpus file.');
        for (const member of members)
          await add({ name: `${name}/${member.path}`, content, member }, false, true);
        return;
      }
      const start = await unpackedHead(head);
      if (isTar(start) && !isPacked) {
        const isWhole = isTar(head) && 'slice' in source.content;
        const files = await listTar(
          isWhole ? source.content : await held(await unpacked(openSource(source))),
        );
        if (files.every(({ path }) => isPackaging(path)))
          note('refused', 'The tar archive holds no corpus file.');
        for (const { path, content } of files)
          await add({ name: `${name}/${path}`, content }, false, true);
        return;
      }
      const text = new TextDecoder(detectUtf16(start)).decode(start);
      const pml = readPmlHead(text);
      if (pml) found.push({ ...pml, source });
      else if (!isAlone && /<pml_schema[\s>]/.test(text))
        note('ignored', 'A PML schema is not needed.');
      else if (!isAlone && TEI_METADATA.test(text))
        note('ignored', 'This only describes a TEI corpus.');
      else found.push({ name, sources: [source], isTable: isFrameTable(text) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      note('refused', error.message);
    }
  }

  for (const source of given) await add(source, given.length === 1);
  const chains = groupPml(found.filter((each) => 'layer' in each));
  const byLowest = new Map(chains.map((chain) => [chain[0]!, chain]));
  const inputs = found.flatMap((each) => {
    if (!('layer' in each)) return each;
    const chain = byLowest.get(each);
    return chain ? pmlInput(chain, notes) : [];
  });
  return { inputs, notes };
}

/** Without words only the spacing is lost. Without morphology nothing can be read. */
function pmlInput(chain: readonly PmlSource[], notes: InputNote[]): CorpusInput | [] {
  const { source, layer, belowName } = chain[0]!;
  const layers = chain.map((each) => each.layer);
  const below = layerBelow(layer);
  const missing = below
    ? `The PML layer .${below} is missing${belowName ? `: ${belowName}` : ''}.`
    : 'The PML layer .m is missing, and .w alone has no tags.';
  if (!layers.includes('m')) {
    notes.push({
      name: source.name,
      outcome: 'refused',
      cause: `${missing} Give the layers together.`,
    });
    return [];
  }
  if (below) {
    const cause = `${missing} Every word is taken to have a space after it.`;
    notes.push({ name: source.name, outcome: 'incomplete', cause });
  }
  return { name: chain.at(-1)!.source.name, sources: chain.map((each) => each.source), layers };
}

/** The first bytes, and a source that still starts with them. */
async function withHead(source: Source): Promise<[Uint8Array<ArrayBuffer>, Source]> {
  const { content, member } = source;
  if ('slice' in content && !member) {
    return [new Uint8Array(await content.slice(0, HEAD_BYTES).arrayBuffer()), source];
  }
  const [head, all] = await peek(openSource(source), HEAD_BYTES);
  return [
    new Uint8Array(head.subarray(0, HEAD_BYTES)),
    member ? source : { ...source, content: all },
  ];
}

/** Good enough to find tags in. Whatever is wrong with the file will show when it is read. */
async function unpackedHead(head: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  try {
    for await (const chunk of await unpacked(bytesOf(new Blob([head])))) chunks.push(chunk);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return joinBytes(chunks).subarray(0, HEAD_BYTES);
}
