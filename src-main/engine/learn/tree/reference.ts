import { parseTree } from '../../../../src-shared/domain/parse-model.ts';
import type { Attribute } from '../attribute.ts';
import type { ExampleTable } from '../examples.ts';
import type { TrainedTree } from './train.ts';

/** ml-cart rescans every row for each split that it tries, so its time grows with the square of this. */
export const MOST_REFERENCE_EXAMPLES = 1000;

/** Trains with ml-cart itself, on the atomic attributes, and without pruning. */
export async function trainByMlCart<Step>(
  atomic: readonly Attribute<Step>[],
  { width, values, needed }: ExampleTable,
  options = { maxDepth: 6, minNumSamples: 30, gainThreshold: 0.005 },
): Promise<TrainedTree> {
  const { DecisionTreeClassifier } = await import('ml-cart');
  const classifier = new DecisionTreeClassifier(options);
  const rows = Array.from(needed, (_, row) => [...values.subarray(row * width, (row + 1) * width)]);
  classifier.train(rows, [...needed]);
  const tree = parseTree(JSON.parse(JSON.stringify(classifier)), width);
  return { tree, attributes: atomic.map(({ id }) => id) };
}
