import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { solve } from '../../src-main/engine/solve.ts';
import { readModel } from '../../src-main/formats/read-model.ts';
import { fortnight } from '../engine/learn/optimiser/fortnight.ts';
import { fork, leaf, modelWith, sample, STILL } from '../engine/learn/support.ts';

const read = (text: string) => readModel({ name: 'm.json', bytes: new TextEncoder().encode(text) });
const model = modelWith(fork(0, 0.5, leaf(0.2), leaf(0.8)), ['inserts']);
const changed = (change: object) => JSON.stringify({ ...model, ...change });
const withRoot = (root: unknown) => changed({ tree: { ...model.tree, root } });

// The fixtures are released files. They must keep working, so never write them anew.
it.each([
  ['model-v1.json', 'gshc', 'adaptive', sample('factory')],
  ['model-v1-optimise.json', 'optimise', 'auto', fortnight()],
] as const)('opens %s whole, and solves with it', async (name, search, method, problem) => {
  const bytes = readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
  const released = readModel({ name, bytes });
  expect(released).toEqual(JSON.parse(bytes.toString()));
  const draft = await solve({ problem, method, seed: 1, steps: 20_000, models: [released] }, STILL);
  expect(draft).toMatchObject({ broken: 0, gaps: 0, modelsUsed: [search], notices: [] });
});

it('reads a file that an editor saved with a byte order mark', () => {
  expect(read(`\ufeff${JSON.stringify(model, null, 2).replaceAll('\n', '\r\n')}`)).toEqual(model);
});

it('reads a model in a legacy code page, with its date typed another way, and says so', () => {
  const start = { date: '2027-01-18', days: 7, slots: [[0, 'E', 'infirmière', 1.5]], lines: [] };
  const bytes = Buffer.from(changed({ start: { ...start, date: '18/01/2027' } }), 'latin1');
  const warnings: string[] = [];
  expect(readModel({ name: 'm.json', bytes }, { warn: (text) => warnings.push(text) })).toEqual({
    ...model,
    start,
  });
  expect(warnings).toEqual([expect.stringContaining('was read as windows-1252')]);
});

it.each([
  ['', 'the file is empty'],
  ['employee,date', 'this is not a model'],
  ['[]', 'this is not a model'],
  [JSON.stringify(sample('factory')), 'this is not a model'],
  [changed({}).slice(0, -30), 'the file is cut off'],
  [changed({ version: 2 }), 'version: 2 is from a newer Shiftwright'],
  [changed({ search: 'tabu' }), 'search: must be one of'],
  [
    changed({ settings: { ...model.settings, selectivity: 7 } }),
    'settings.selectivity: must be at most 1, not 7',
  ],
  [changed({ tree: undefined }), 'tree: is missing'],
  [withRoot(fork(1, 0.5, leaf(0), leaf(1))), 'tree.root: splitColumn 1 is not among the 1 attributes'],
  [withRoot({ ...fork(0, 0.5, leaf(0), leaf(1)), right: undefined }), 'tree.root: right: is missing'],
  [
    withRoot(fork(0, 0.5, leaf(0), { distribution: [] })),
    'tree.root.right: distribution: needs 1 or more entries',
  ],
])('names the file and the fault: %#', (text, cause) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringMatching(/^m\.json: /) }),
  );
  expect(() => read(text)).toThrow(cause);
});
