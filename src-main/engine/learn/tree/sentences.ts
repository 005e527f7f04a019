import type { CartNode, LearnedModel } from '../../../../src-shared/domain/learned-model.ts';
import { formatNumber, listWords } from '../../../../src-shared/domain/words.ts';
import type { Attribute } from '../attribute.ts';
import { columnsOf } from '../filter.ts';
import { neededShareAt } from './flat-tree.ts';

export interface TreeRule {
  /** "When the step is an insertion and the rise in breaches is 1 or more, 93% of steps were redundant." */
  text: string;
  /** The share of all examples that it covers, and the share of those that were needed. */
  coverage: number;
  neededShare: number;
}

function totalsOf(node: CartNode): { examples: number; needed: number } {
  if ('distribution' in node) {
    const examples = node.numberSamples ?? 1;
    return { examples, needed: examples * neededShareAt(node) };
  }
  const [left, right] = [totalsOf(node.left), totalsOf(node.right)];
  return { examples: left.examples + right.examples, needed: left.needed + right.needed };
}

function clauseOf({ name, kind }: Attribute<never>, threshold: number, below: boolean): string {
  if (kind === 'flag') return below ? name.replace(' is ', ' is not ') : name;
  // A threshold halfway between whole numbers reads better as the whole number on its side.
  if (Math.abs(threshold % 1) === 0.5)
    return `${name} is ${below ? `${threshold - 0.5} or less` : `${threshold + 0.5} or more`}`;
  return `${name} is ${below ? 'below' : 'at least'} ${formatNumber(threshold)}`;
}

/** The top `depth` levels of a model's tree as sentences, those that cover most examples first. */
export function rulesOf<Step>(
  model: LearnedModel,
  atomic: readonly Attribute<Step>[],
  depth = 3,
): TreeRule[] {
  const columns = columnsOf(model, atomic);
  const all = totalsOf(model.tree.root).examples;
  function walk(node: CartNode, clauses: string[]): TreeRule[] {
    if (!('distribution' in node) && clauses.length < depth) {
      return [node.left, node.right].flatMap((child) =>
        walk(child, [...clauses, clauseOf(columns[node.splitColumn], node.splitValue, child === node.left)]),
      );
    }
    const { examples, needed } = totalsOf(node);
    const neededShare = needed / Math.max(1, examples);
    const verdict = `${Math.round(100 * Math.max(neededShare, 1 - neededShare))}% of steps were ${neededShare > 0.5 ? 'needed' : 'redundant'}`;
    const text = clauses.length > 0 ? `When ${listWords(clauses)}, ${verdict}.` : `${verdict}.`;
    return [{ text, coverage: examples / Math.max(1, all), neededShare }];
  }
  return walk(model.tree.root, []).sort((first, second) => second.coverage - first.coverage);
}
