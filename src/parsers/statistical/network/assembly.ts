// Just enough of WebAssembly's binary format to write loops over vectors of four numbers, which
// JavaScript has no way to ask for. Code is built as nested calls, and is the bytes themselves.

export type Code = readonly number[];

/** As code, it reads the variable. */
export type Variable = Code & { set(value: Code): Code };

/** A function without a result, whose parameters are whole numbers. */
export interface Routine {
  readonly parameters: number;
  readonly body: Code;
}

export interface Locals {
  readonly whole: () => Variable;
  readonly vector: () => Variable;
}

export const FLOAT_BYTES = 4;
export const VECTOR_BYTES = 16;
const TYPES = { whole: 0x7f, vector: 0x7b };

/** In LEB128, so that it reads the same with a sign and without. */
function encoded(count: number): Code {
  return count < 0x40 ? [count] : [0x80 | (count & 0x7f), ...encoded(count >> 7)];
}

const list = (items: readonly Code[]): Code => [...encoded(items.length), ...items.flat()];
const sized = (bytes: Code): Code => [...encoded(bytes.length), ...bytes];
const text = (name: string): Code => sized([...new TextEncoder().encode(name)]);

function instruction(...opcode: number[]) {
  return (...operands: Code[]): Code => [...operands.flat(), ...opcode];
}

export const whole = {
  of: (value: number): Code => [0x41, ...encoded(value)],
  add: instruction(0x6a),
  multiply: instruction(0x6c),
  isLess: instruction(0x49),
};

export const vector = {
  of: (value: number): Code => [
    0xfd,
    0x0c,
    ...new Uint8Array(new Float32Array(4).fill(value).buffer),
  ],
  load: (address: Code, offset = 0): Code => [...address, 0xfd, 0x00, 2, ...encoded(offset)],
  /** One number, four times. */
  spread: (address: Code): Code => [...address, 0xfd, 0x09, 2, 0],
  store: (address: Code, value: Code, offset = 0): Code =>
    instruction(0xfd, 0x0b, 2, ...encoded(offset))(address, value),
  isGreater: instruction(0xfd, 0x44),
  mask: instruction(0xfd, 0x4e),
  root: instruction(0xfd, 0xe3, 1),
  add: instruction(0xfd, 0xe4, 1),
  subtract: instruction(0xfd, 0xe5, 1),
  multiply: instruction(0xfd, 0xe6, 1),
  divide: instruction(0xfd, 0xe7, 1),
  min: instruction(0xfd, 0xea, 1),
  max: instruction(0xfd, 0xeb, 1),
};

/** Vectors of four whole numbers, or of four pairs of 16-bit ones. */
export const wholes = {
  add: instruction(0xfd, 0xae, 1),
  /** The dot product of each pair with the other's. */
  dot: instruction(0xfd, 0xba, 1),
  /** Eight numbers as four pairs. What is too large becomes the largest. */
  paired: instruction(0xfd, 0x85, 1),
  fromFloats: instruction(0xfd, 0xf8, 1),
  toFloats: instruction(0xfd, 0xfa, 1),
};

/** Counts from 0 to below `end`, and runs the body at least once. */
export function loop(counter: Variable, end: Code, step: Code, body: readonly Code[]): Code {
  const [begin, repeatIf, close] = [[0x03, 0x40], [0x0d, 0], [0x0b]];
  const advance = counter.set(whole.add(counter, step));
  const again = [...whole.isLess(counter, end), ...repeatIf];
  return [counter.set(whole.of(0)), begin, ...body, advance, again, close].flat();
}

export function routine<const Name extends string>(
  names: readonly Name[],
  write: (parameters: Record<Name, Variable>, locals: Locals) => Code,
): Routine {
  const variable = (index: number): Variable =>
    Object.assign([0x20, ...encoded(index)], { set: instruction(0x21, ...encoded(index)) });
  const types: Code[] = [];
  const local = (type: number) => () => variable(names.length + types.push([1, type]) - 1);
  const parameters = Object.fromEntries(names.map((name, index) => [name, variable(index)]));
  const locals = { whole: local(TYPES.whole), vector: local(TYPES.vector) };
  const code = write(parameters as Record<Name, Variable>, locals);
  return { parameters: names.length, body: [...list(types), ...code, 0x0b] };
}

/** A module that exports the routines, and a `memory` that can grow. */
export function assemble(routines: Readonly<Record<string, Routine>>): Uint8Array<ArrayBuffer> {
  const all = Object.values(routines);
  const section = (id: number, items: readonly Code[]) => [id, ...sized(list(items))];
  const signatures = all.map(({ parameters }) => [
    0x60,
    ...list(Array<Code>(parameters).fill([TYPES.whole])),
    0,
  ]);
  const indexes = all.map((_, index) => encoded(index));
  const exported = Object.keys(routines).map((name, index) => [...text(name), 0, index]);
  const bodies = all.map(({ body }) => sized(body));
  return Uint8Array.from([
    ...new TextEncoder().encode('\0asm\x01\0\0\0'),
    ...section(1, signatures),
    ...section(3, indexes),
    ...section(5, [[0, 1]]),
    ...section(7, [...exported, [...text('memory'), 2, 0]]),
    ...section(10, bodies),
  ]);
}
