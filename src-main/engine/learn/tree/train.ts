import type { CartNode, CartTree } from '../../../../src-shared/domain/learned-model.ts';
import { compoundsOf, withCompounds, type Attribute } from '../attribute.ts';
import { neededShareOf, type ExampleTable } from '../examples.ts';
import { binExamples } from './bins.ts';
import { growTree, type GrownNode, type GrowOptions } from './grow.ts';
import { prune } from './prune.ts';

export interface TrainOptions extends Partial<GrowOptions> {
  /** The share of the examples that is kept back to prune by. */
  pruneShare?: number;
  /** Each node's share is drawn towards its parent's, as if it also had this many examples at that share. */
  smoothing?: number;
  /** The tree asks only about attributes that pass this, and about no compound of one that fails. */
  uses?(attribute: Omit<Attribute<never>, 'read'>): boolean;
}

/** A tree, and the ids of the attributes that its columns stand for. */
export interface TrainedTree {
  tree: CartTree;
  attributes: string[];
}

const DEFAULTS = { maxDepth: 9, minNumSamples: 3, gainThreshold: 0, compoundDiscount: 0.6, pruneShare: 0.25 };
/** Neighbouring examples come from one path and are alike, so they are kept back in blocks. */
const BLOCKS = 40;

/** Grows a tree from histograms, prunes it, and gives it in ml-cart's format. */
export function trainTree<Step>(
  atomic: readonly Attribute<Step>[],
  examples: ExampleTable,
  options: TrainOptions = {},
): TrainedTree {
  const count = examples.needed.length;
  // A larger tree predicts hardly better, and costs more at every step of a search.
  const minLeaf = Math.ceil(Math.sqrt(count) / 8) || 1;
  const leastTotalGain = Math.min(6, 1 + count / 20_000);
  const {
    pruneShare,
    smoothing = 0,
    uses = () => true,
    ...growing
  } = { ...DEFAULTS, minLeaf, leastTotalGain, ...options };
  const all = withCompounds(atomic);
  const compounds = compoundsOf(atomic);
  const table = binExamples(examples, compounds, (attribute) => {
    const parts = compounds[attribute - atomic.length];
    return uses(all[attribute]) && (!parts || (uses(all[parts.first]) && uses(all[parts.second])));
  });

  const rows = Int32Array.from({ length: count }, (_, row) => row);
  const keptBack = (row: number): boolean =>
    ((Math.floor((row * BLOCKS) / count) * pruneShare) % 1) + pruneShare >= 1;
  const root = growTree(
    table,
    rows.filter((row) => !keptBack(row)),
    growing,
  );
  if (pruneShare > 0) prune(root, table, rows.filter(keptBack));

  const attributes: string[] = [];
  function stored({ examples: numberSamples, needed, fork }: GrownNode, above: number): CartNode {
    const share = (needed + smoothing * above) / Math.max(1, numberSamples + smoothing);
    if (!fork) return { distribution: [[1 - share, share]], numberSamples };
    const { id } = all[table.columns[fork.column].attribute];
    const splitColumn = attributes.includes(id) ? attributes.indexOf(id) : attributes.push(id) - 1;
    const { value: splitValue, gain } = fork;
    return {
      splitColumn,
      splitValue,
      gain,
      numberSamples,
      left: stored(fork.left, share),
      right: stored(fork.right, share),
    };
  }
  const cartOptions = { kind: 'classifier', gainFunction: 'gini', splitFunction: 'mean', ...growing };
  return {
    tree: { name: 'DTClassifier', options: cartOptions, root: stored(root, neededShareOf(examples)) },
    attributes,
  };
}
