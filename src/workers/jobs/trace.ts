import type { TraceStep } from '../../ax/trace/step';
import { traceSentence } from '../../ax/trace/trace';
import { Recent } from '../../common/recent';
import { selectLayer } from '../../corpus/layers';
import { textOf } from '../../corpus/tokens';
import { bytesOf } from '../../formats/files/bytes';
import { readGraphText, type TextGraph } from '../../formats/frames/graph-text';
import { readText } from '../../formats/files/text';
import type { UserLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { ruleLanguageOf } from '../../pipeline/parser-names';
import { loadRuleParser } from '../../pipeline/parsers';
import type { Place } from '../../pipeline/attestations';
import { readerOf } from '../block-cache';
import { resourcesOf } from '../tree-sources';

export interface TraceRequest extends Place {
  readonly grammar: string;
  readonly library: UserLibrary;
  readonly layer: string | undefined;
}

/** A step without its closures, so that it can leave the worker. */
export interface StepView extends Omit<TraceStep, 'below'> {
  /** The indexes that lead to it from the top, as `3.0.12`. */
  readonly address: string;
  readonly hasChildren: boolean;
}

export interface TraceOverview {
  readonly text: string;
  readonly verdict: string;
  readonly isKept: boolean;
  /** The steps below each address, the top's being the empty one, down to the decisive step. */
  readonly known: ReadonlyMap<string, readonly StepView[]>;
  readonly decisive: readonly StepView[];
}

interface Traced extends Pick<TraceOverview, 'text' | 'verdict' | 'isKept'> {
  readonly steps: readonly TraceStep[];
}

const latest = new Recent<Traced>();

function traced(request: TraceRequest): Promise<Traced> {
  const { grammar, library, block, index, layer } = request;
  return latest.get(JSON.stringify(request), async () => {
    const sentence = selectLayer((await readerOf(block)).sentence(index), layer);
    const [text, resources] = [textOf(sentence), resourcesOf(library)];
    if (ruleLanguageOf(grammar) === 'ax') {
      const { outcome, verdict, steps } = traceSentence(loadGrammar(grammar, resources), sentence);
      return { text, verdict, steps, isKept: outcome.rejectedBy === null };
    }
    const { caveat, steps } = (await loadRuleParser(grammar, resources)).explain(sentence);
    return { text, verdict: caveat ?? 'The sentence is parsed.', steps: steps(), isKept: !caveat };
  });
}

export async function traceSteps(request: TraceRequest, address: string): Promise<StepView[]> {
  const indexes = address ? address.split('.').map(Number) : [];
  let { steps } = await traced(request);
  for (const index of indexes) steps = steps[index]?.below?.() ?? [];
  return steps.map(({ below, ...step }, index) => {
    return { ...step, address: [...indexes, index].join('.'), hasChildren: below !== undefined };
  });
}

export async function traceOverview(request: TraceRequest): Promise<TraceOverview> {
  const { text, verdict, isKept } = await traced(request);
  const known = new Map<string, StepView[]>();
  const decisive: StepView[] = [];
  for (let address: string | undefined = ''; address !== undefined;) {
    const steps = await traceSteps(request, address);
    known.set(address, steps);
    const next = steps.find(({ isDecisive }) => isDecisive);
    if (next) decisive.push(next);
    address = next?.address;
  }
  return { text, verdict, isKept, known, decisive };
}

export async function openGraphText(file: Blob): Promise<TextGraph> {
  return readGraphText(await readText(bytesOf(file)));
}
