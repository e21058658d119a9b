// The Czech data of the CoNLL shared tasks, and MorphoDiTa on request, name a Prague tag's positions.
import { fieldValue } from '../sentence';

const POSITIONS = 'POS SubPOS Gen Num Cas PGe PNu Per Ten Gra Neg Voi Re1 Re2 Var'.split(' ');
const SPELLED_OUT = new RegExp(
  `^POS=[A-Z]\\|SubPOS=[^|](\\|(${POSITIONS.slice(2).join('|')}|Sem|Asp)=[^|]+)*$`,
);

/** `POS=R|SubPOS=R|Cas=6` is `RR--6----------`. */
export function spelledOutAsPrague(tag: string): string | undefined {
  if (!tag.startsWith('POS=') || !SPELLED_OUT.test(tag)) return undefined;
  return POSITIONS.map((name) => fieldValue(tag, name)?.[0] ?? '-').join('');
}
