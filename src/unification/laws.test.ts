import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { merge } from './merge';
import { allowedAt, deletePath, extract, project, restrict, unifyAt, wrap } from './paths';
import { printStructure } from './print';
import { ANY, matrix, path, string, StructureLimitError, symbol } from './structure';
import { unifiable, unify } from './unify';

// The model knows nothing of normal forms. A term is an atom (a string), a matrix (an object) or
// variants (an array), and it means the list of all its plain alternatives.
const leaf = fc.constantFrom('x', 'y', '"x"');
const variantsOf = (option) => fc.oneof(option, fc.array(option, { minLength: 1, maxLength: 3 }));
const matrixOf = (features) => fc.record(features, { requiredKeys: [] });
const inner = variantsOf(matrixOf({ p: variantsOf(leaf), q: variantsOf(leaf) }));
const term = variantsOf(
  matrixOf({ a: variantsOf(leaf), b: variantsOf(leaf), c: fc.oneof(inner, inner, leaf) }),
);
const dotted = fc.constantFrom('a', 'b', 'c', 'c.p', 'c.q');

function build(t) {
  if (typeof t === 'string') return t.startsWith('"') ? string(JSON.parse(t)) : symbol(t);
  if (Array.isArray(t)) return merge(t.map(build));
  return matrix(Object.fromEntries(Object.entries(t).map(([name, v]) => [name, build(v)])));
}

const isEmpty = (plain) => typeof plain !== 'string' && Object.values(plain).every(isEmpty);

function plains(t) {
  if (typeof t === 'string') return [t];
  if (Array.isArray(t)) return t.flatMap(plains);
  return Object.entries(t).reduce(
    (starts, [name, value]) =>
      starts.flatMap((start) => plains(value).map((plain) => ({ ...start, [name]: plain }))),
    [{}],
  );
}

function covers(general, specific = {}) {
  if (isEmpty(general)) return true;
  if (typeof general === 'string' || typeof specific === 'string') return general === specific;
  return Object.keys(general).every((name) => covers(general[name], specific[name]));
}

function unifyPlain(a = {}, b = {}) {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  if (typeof a === 'string' || typeof b === 'string') return a === b ? a : null;
  const features = Object.keys({ ...a, ...b }).map((name) => [name, unifyPlain(a[name], b[name])]);
  return features.some(([, value]) => value === null) ? null : Object.fromEntries(features);
}

/** Reads a structure back into a term, using none of the operations under test. */
function termOf(s) {
  if (s.kind === 'variants') return s.options.map(termOf);
  if (s.kind !== 'matrix') return s.kind === 'string' ? JSON.stringify(s.text) : s.text;
  return Object.fromEntries(s.attributes.map(({ name }, i) => [name, termOf(s.values[i])]));
}

const coversAll = (generals, specifics) =>
  specifics.every((specific) => generals.some((general) => covers(general, specific)));

function expectToMean(structure, expected) {
  const actual = structure ? plains(termOf(structure)) : [];
  expect(coversAll(actual, expected) && coversAll(expected, actual)).toBe(true);
}

const at = (plain, names) => names.reduce((v, name) => (isEmpty(v) ? {} : (v[name] ?? {})), plain);

function without(plain, [name, ...rest]) {
  if (!name) return {};
  if (typeof plain === 'string' || !(name in plain)) return plain;
  return { ...plain, [name]: without(plain[name], rest) };
}

const nest = (value, names) => names.reduceRight((inside, name) => ({ [name]: inside }), value);
const law = (name, ...parts) => test(name, () => fc.assert(fc.property(...parts)));

describe('against the brute-force model', () => {
  law('a structure means what was written', term, (t) => expectToMean(build(t), plains(t)));

  law('unify keeps the pairs of alternatives that unify', term, term, (a, b) => {
    const pairs = plains(a).flatMap((left) => plains(b).map((right) => unifyPlain(left, right)));
    expectToMean(
      unify(build(a), build(b)),
      pairs.filter((both) => both !== null),
    );
  });

  law('merge accepts exactly what either input accepts', term, term, term, (a, b, probe) => {
    const accepts = (t) => plains(t).some((x) => plains(probe).some((y) => unifyPlain(x, y)));
    expect(unifiable(merge([build(a), build(b)]), build(probe))).toBe(accepts(a) || accepts(b));
  });

  law('subsumption covers every alternative', term, term, (a, b) => {
    expect(unify(build(a), build(b)) === build(b)).toBe(coversAll(plains(a), plains(b)));
  });

  law('extraction merges the values that there are', term, dotted, (t, p) => {
    const values = plains(termOf(build(t))).map((plain) => at(plain, p.split('.')));
    expectToMean(allowedAt(build(t), path(p)), values);
    expectToMean(
      extract(build(t), path(p)),
      values.filter((value) => !isEmpty(value)),
    );
  });

  law('restriction deletes from each alternative', term, dotted, dotted, (t, p, q) => {
    const expected = plains(t).map((plain) => without(without(plain, p.split('.')), q.split('.')));
    expectToMean(restrict(build(t), [path(p), path(q)]), expected);
    expectToMean(deletePath(deletePath(build(t), path(q)), path(p)), expected);
  });

  law('projection keeps paths in each alternative', term, dotted, dotted, (t, p, q) => {
    const only = (plain, names) => nest(at(plain, names.split('.')), names.split('.'));
    expectToMean(
      project(build(t), [path(p), path(q)]),
      plains(t).map((plain) => unifyPlain(only(plain, p), only(plain, q))),
    );
  });
});

describe('laws, which hold by identity', () => {
  const structure = term.map(build);
  const both = (a, b) => a && b && unify(a, b);
  const either = (...all) => (all.some(Boolean) ? merge(all.filter(Boolean)) : null);

  law('however a structure is written, it is one object', term, (t) => {
    expect(merge(plains(t).reverse().map(build))).toBe(build(t));
  });

  law('unify and merge form a distributive lattice', structure, structure, structure, (a, b, c) => {
    expect(unify(a, b)).toBe(unify(b, a));
    expect(merge([a, b])).toBe(merge([b, a]));
    expect(both(unify(a, b), c)).toBe(both(a, unify(b, c)));
    expect(merge([merge([a, b]), c])).toBe(merge([a, merge([b, c])]));
    expect(unify(a, merge([a, b]))).toBe(a);
    expect(either(a, unify(a, b))).toBe(a);
    expect(unify(a, merge([b, c]))).toBe(either(unify(a, b), unify(a, c)));
    expect(unify(a, ANY)).toBe(a);
  });

  law('unifiable agrees with unify', structure, structure, (a, b) => {
    expect(unifiable(a, b)).toBe(unify(a, b) !== null);
  });

  law(
    'unifying at a path is unifying with a wrapped value',
    structure,
    structure,
    dotted,
    (a, b, p) => {
      expect(unifyAt(a, path(p), b)).toBe(unify(a, wrap(b, path(p))));
    },
  );

  law('extraction undoes wrapping', structure, dotted, (s, p) => {
    expect(allowedAt(wrap(s, path(p)), path(p))).toBe(s);
  });
});

describe('examples', () => {
  const person = (first, last) => matrix({ first: symbol(first), last: symbol(last) });

  test('merge keeps attributes correlated (Bojar §5.2.2)', () => {
    const brothers = merge([person('Kamil', 'Horak'), person('Josef', 'Horak')]);
    expect(printStructure(brothers)).toBe('[first-Josef;Kamil,last-Horak]');
    const strangers = merge([person('Kamil', 'Horak'), person('Josef', 'Klement')]);
    expect(printStructure(strangers)).toBe('[first-Josef,last-Klement|first-Kamil,last-Horak]');
    expect(unify(strangers, person('Kamil', 'Klement'))).toBeNull();
  });

  test('a structure in use stays one object while half a million others come and go', () => {
    const kept = person('Kamil', 'Horak');
    for (let i = 0; i < 500_000; i++) string(`word${i}`);
    expect(person('Kamil', 'Horak')).toBe(kept);
  });

  test('limits on depth and on alternatives are errors, not hangs', () => {
    expect(() => wrap(symbol('x'), path('a.'.repeat(100) + 'a'))).toThrow(StructureLimitError);
    const wide = (values) =>
      build(Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`f${i}`, values])));
    expect(() => merge([wide(['x', 'y']), wide(['y', 'z'])])).toThrow(StructureLimitError);
  });
});
