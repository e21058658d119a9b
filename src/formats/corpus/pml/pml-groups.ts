import { getOrAdd } from '../../../common/collections';
import { PML_LAYERS, type PmlLayer } from './pml-nodes';
import type { Source } from '../source';

/** What the start of a PML file says about it. */
interface PmlHead {
  readonly layer: PmlLayer;
  /** The name that it gives the file of the layer below. */
  readonly belowName: string | undefined;
  /** The first id that it refers to there, which finds that file even if it was renamed. */
  readonly belowId: string | undefined;
  readonly firstIds: readonly string[];
}

export interface PmlSource extends PmlHead {
  readonly source: Source;
}

const REFERENCES = { w: undefined, m: 'w', a: 's', t: 'atree' };

export function layerBelow(layer: PmlLayer): PmlLayer | undefined {
  return PML_LAYERS[PML_LAYERS.indexOf(layer) - 1];
}

export function readPmlHead(head: string): PmlHead | undefined {
  if (!/^\s*</.test(head)) return undefined;
  const layer = /<([wmat])data[\s>]/.exec(head)?.[1] as PmlLayer | undefined;
  if (!layer) return undefined;
  const below = new RegExp(`name=["']${layerBelow(layer) ?? ''}data["']`);
  const reffile = head.match(/<reffile\s[^<>]*>/g)?.find((each) => below.test(each));
  const reference = new RegExp(`<${REFERENCES[layer] ?? ''}\\.rf>\\s*(?:<LM>\\s*)?\\w*#([^<\\s]+)`);
  return {
    layer,
    belowName: /href=["']([^"']*)/.exec(reffile ?? '')?.[1],
    belowId: reference.exec(head)?.[1],
    firstIds: Array.from(head.matchAll(/\sid=["']([^"']{1,200})/g), (match) => match[1]!).slice(
      0,
      20,
    ),
  };
}

/** Chains each file to the one of the layer below that it refers to. A chain starts at its lowest. */
export function groupPml(files: readonly PmlSource[]): PmlSource[][] {
  const chains: PmlSource[][] = [];
  /** The chains that the next layer can still extend, under every key that may lead to them. */
  let open = new Map<string, PmlSource[][]>();
  for (const layer of PML_LAYERS) {
    const next = new Map<string, PmlSource[][]>();
    for (const file of files.filter((each) => each.layer === layer)) {
      const { source, belowName = '', belowId = '', firstIds } = file;
      const folder = folderOf(source.name);
      const wanted = [
        folder + plainName(belowName),
        `${folder}#${belowId}`,
        `#${belowId}`,
        plainName(belowName),
      ];
      let chain = wanted
        .flatMap((key) => open.get(key) ?? [])
        .find((each) => each.at(-1)!.layer !== layer);
      if (!chain) chains.push((chain = []));
      chain.push(file);
      const names = [plainName(source.name), ...firstIds.map((id) => `#${id}`)];
      for (const key of names.flatMap((name) => [name, folder + name])) {
        if (getOrAdd(next, key, () => []).length < MAX_NAMESAKES) next.get(key)!.push(chain);
      }
    }
    open = next;
  }
  return chains;
}

/** Every file has ids such as "w" in its header, which lead nowhere. */
const MAX_NAMESAKES = 20;

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

function plainName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1).replace(/\.gz$/, '');
}
