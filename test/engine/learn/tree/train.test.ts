import { DecisionTreeClassifier } from 'ml-cart';
import { expect, it } from 'vitest';
import { attributeFinder } from '../../../../src-main/engine/learn/attribute.ts';
import { FlatTree } from '../../../../src-main/engine/learn/tree/flat-tree.ts';
import { trainByMlCart } from '../../../../src-main/engine/learn/tree/reference.ts';
import { rulesOf } from '../../../../src-main/engine/learn/tree/sentences.ts';
import { trainTree, type TrainedTree } from '../../../../src-main/engine/learn/tree/train.ts';
import { indices, Random } from '../../../../src-main/engine/random.ts';
import type { CartNode } from '../../../../src-shared/domain/learned-model.ts';
import { fork, leaf, modelWith, rowAttributes, tableOf } from '../support.ts';

const rowsOf = (count: number, width: number, value: () => number) =>
  indices(count).map(() => indices(width).map(value));

function outline({ tree, attributes }: TrainedTree, node: CartNode = tree.root): unknown {
  if ('distribution' in node) return (node.distribution[0][1] ?? 0).toFixed(6);
  return [
    attributes[node.splitColumn],
    node.splitValue,
    ...[node.left, node.right].map((child) => outline({ tree, attributes }, child)),
  ];
}

function flat({ tree, attributes }: TrainedTree, atomic: ReturnType<typeof rowAttributes>) {
  return new FlatTree(
    tree.root,
    attributes.map((id) => attributeFinder(atomic)(id)!),
  );
}

it.each(indices(6))(
  "grows ml-cart's tree, split for split and share for share, on small set %i",
  async (seed) => {
    const random = new Random(seed);
    const attributes = rowAttributes(4);
    const rows = rowsOf(200, 4, () => Math.fround(random.fraction()));
    const table = tableOf(
      attributes,
      rows,
      ([first, second]) => first + second * second + random.fraction() > 1.3,
    );
    const options = { maxDepth: 4, minNumSamples: 40, gainThreshold: 0.01 };
    const ours = trainTree(attributes, table, { ...options, minLeaf: 1, leastTotalGain: 0, pruneShare: 0 });
    expect(ours.attributes.length).toBeGreaterThan(1);
    expect(outline(ours)).toEqual(outline(await trainByMlCart(attributes, table, options)));
  },
);

it('stores a tree that ml-cart loads, and that predicts as the flat tree does', () => {
  const random = new Random(1);
  const atomic = rowAttributes(3);
  const rows = rowsOf(3000, 3, () => Math.fround(random.fraction()));
  const trained = trainTree(
    atomic,
    tableOf(atomic, rows, ([first, second]) => first * second > 0.3 * random.fraction()),
  );
  const loaded = (DecisionTreeClassifier as any).load(JSON.parse(JSON.stringify(trained.tree)));
  const predicted = loaded.predict(
    rows.map((row) => trained.attributes.map((id) => row[Number(id.slice(1))])),
  );
  const tree = flat(trained, atomic);
  expect(predicted).toEqual(rows.map((row) => +(tree.share(row) > 0.5)));
  expect(new Set(predicted).size).toBe(2);
});

it('prunes noise, but keeps a fork whose sides differ only in their shares, and counts all examples', () => {
  const random = new Random(2);
  const atomic = rowAttributes(6);
  const rows = rowsOf(8000, 6, () => random.below(10));
  const table = tableOf(atomic, rows, ([first]) => random.fraction() < (first < 5 ? 0.6 : 0.9));
  const forks = ({ tree }: TrainedTree) => JSON.stringify(tree).split('splitColumn').length - 1;
  const pruned = trainTree(atomic, table, { leastTotalGain: 0 });
  expect(forks(pruned)).toBeLessThan(
    forks(trainTree(atomic, table, { leastTotalGain: 0, pruneShare: 0 })) / 4,
  );
  expect(pruned.tree.root).toMatchObject({ splitValue: 4.5, numberSamples: 8000 });
  expect(flat(pruned, atomic).share([2, 5, 5, 5, 5, 5])).toBeCloseTo(0.6, 1);
  expect(flat(pruned, atomic).share([7, 5, 5, 5, 5, 5])).toBeCloseTo(0.9, 1);
});

it('finds a compound, unless it or one of its parts is barred', () => {
  const random = new Random(3);
  const atomic = rowAttributes(3, 'paired');
  const table = tableOf(
    atomic,
    rowsOf(2000, 3, () => random.below(20)),
    ([first, , third]) => first > third,
  );
  expect(trainTree(atomic, table).attributes).toEqual(['x0 > x2']);
  expect(
    trainTree(atomic, table, { uses: (one) => one.class !== 'compound' }).attributes.join(),
  ).not.toContain(' ');
  expect(trainTree(atomic, table, { uses: ({ id }) => id !== 'x2' }).attributes.join()).not.toContain('x2');
});

it.each([0, 1, 5])('gives a leaf for %i like examples', (count) => {
  const atomic = rowAttributes(2);
  const { root } = trainTree(
    atomic,
    tableOf(
      atomic,
      rowsOf(count, 2, () => 1),
      () => true,
    ),
  ).tree;
  expect(root).toEqual({ distribution: [count ? [0, 1] : [1, 0]], numberSamples: count });
});

it('computes only the attributes on the way, and none once the share cannot pass the bar', () => {
  const asked: string[] = [];
  const columns = rowAttributes(3).map((one) => ({
    ...one,
    read: (row: number[]) => (asked.push(one.id), one.read(row)),
  }));
  const tree = new FlatTree(
    fork(0, 1, fork(1, 1, leaf(0.1), leaf(0.3)), fork(2, 1, leaf(0.6), leaf(0.9))),
    columns,
  );
  expect([tree.share([1, 0, 0]), asked.splice(0)]).toEqual([0.6, ['x0', 'x2']]);
  expect([tree.share([0, 0, 0], 0, 0.5), asked]).toEqual([0.3, ['x0']]);
});

it("tells the tree's top in sentences, the widest first", () => {
  const [number, flag] = rowAttributes(2);
  const atomic = [
    { ...number, name: 'the gap' },
    { ...flag, kind: 'flag' as const, name: 'the person is new' },
  ];
  const root = fork(
    0,
    2.5,
    fork(1, 0.5, leaf(0.1, 50), fork(0, 0.25, leaf(1, 10), leaf(0.5, 10))),
    leaf(0.8, 30),
  );
  expect(
    rulesOf(modelWith(root, ['x0', 'x1']), atomic, 2).map(({ text, coverage }) => [text, coverage]),
  ).toEqual([
    ['When the gap is 2 or less and the person is not new, 90% of steps were redundant.', 0.5],
    ['When the gap is 3 or more, 80% of steps were needed.', 0.3],
    ['When the gap is 2 or less and the person is new, 75% of steps were needed.', 0.2],
  ]);
});
