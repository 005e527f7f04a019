import type { BinnedTable } from './bins.ts';
import type { GrownNode } from './grow.ts';

/**
 * Cuts each fork that does not predict unseen rows better than its node alone, then adds those rows to the
 * counts. The error is the squared one of the needed share: selectivity is set later, so a fork can be worth
 * keeping though both sides have the same majority. Returns the error that is left.
 */
export function prune(node: GrownNode, table: BinnedTable, unseen: Int32Array): number {
  const { bins, needed: tags, columns } = table;
  const share = node.needed / Math.max(1, node.examples);
  const needed = unseen.reduce((sum, row) => sum + tags[row], 0);
  const asLeaf = needed * (1 - share) ** 2 + (unseen.length - needed) * share ** 2;
  node.examples += unseen.length;
  node.needed += needed;
  if (!node.fork) return asLeaf;

  const { column, lastBin, left, right } = node.fork;
  const goesLeft = (row: number): boolean => bins[row * columns.length + column] <= lastBin;
  const goesRight = (row: number): boolean => !goesLeft(row);
  const asFork = prune(left, table, unseen.filter(goesLeft)) + prune(right, table, unseen.filter(goesRight));
  if (asFork < asLeaf) return asFork;
  delete node.fork;
  return asLeaf;
}
