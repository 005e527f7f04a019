/** The classes of the paper's section 3.3. */
export const ATTRIBUTE_CLASSES = [
  'state-problem',
  'state-operator',
  'operator-problem',
  'operator-state-problem',
  'problem-base-problem',
  'compound',
] as const;
export type AttributeClass = (typeof ATTRIBUTE_CLASSES)[number];

/** One thing to know about a step of a search. */
export interface Attribute<Step> {
  /** Stored in models, so its meaning must never change. */
  id: string;
  /** For a flag, a statement with "is" in it ("the person is new"). For a number, a noun. */
  name: string;
  class: AttributeClass;
  /** A flag is 0 or 1. A `paired` number is also compared with every other such number. */
  kind: 'flag' | 'number' | 'paired';
  /** All tied candidates of a step have the same value. A state-problem attribute need not say so. */
  shared?: boolean;
  read(step: Step): number;
}

/** Compares two atomic attributes, given by their places in the list. */
export interface Compound {
  first: number;
  second: number;
  relation: '>' | '=';
}

/** A.6: two compounds for each pair of paired attributes. */
export function compoundsOf<Step>(atomic: readonly Attribute<Step>[]): Compound[] {
  const paired = atomic.flatMap(({ kind }, index) => (kind === 'paired' ? index : []));
  return paired.flatMap((first, at) =>
    paired.slice(at + 1).flatMap((second): Compound[] => [
      { first, second, relation: '>' },
      { first, second, relation: '=' },
    ]),
  );
}

export function isShared(attribute: Attribute<never>): boolean {
  return attribute.shared ?? attribute.class === 'state-problem';
}

function compare<Step>(first: Attribute<Step>, relation: string, second: Attribute<Step>): Attribute<Step> {
  // Examples are kept in single precision, so a search must compare in it too.
  const difference = (step: Step): number => Math.fround(first.read(step)) - Math.fround(second.read(step));
  return {
    id: `${first.id} ${relation} ${second.id}`,
    name: `${first.name} ${relation === '>' ? 'is more than' : 'is equal to'} ${second.name}`,
    class: 'compound',
    kind: 'flag',
    shared: isShared(first) && isShared(second),
    read: relation === '>' ? (step) => +(difference(step) > 0) : (step) => +(difference(step) === 0),
  };
}

/** The atomic attributes, then their compounds. */
export function withCompounds<Step>(atomic: readonly Attribute<Step>[]): Attribute<Step>[] {
  const compounds = compoundsOf(atomic);
  return [
    ...atomic,
    ...compounds.map(({ first, second, relation }) => compare(atomic[first], relation, atomic[second])),
  ];
}

/** Looks up atomic and compound attributes by id, without making every compound. */
export function attributeFinder<Step>(
  atomic: readonly Attribute<Step>[],
): (id: string) => Attribute<Step> | undefined {
  const byId = new Map(atomic.map((attribute) => [attribute.id, attribute]));
  return (id) => {
    const [, firstId, relation, secondId] = /^(\S+) ([>=]) (\S+)$/.exec(id) ?? [];
    const [first, second] = [byId.get(firstId), byId.get(secondId)];
    return byId.get(id) ?? (first && second && compare(first, relation, second));
  };
}
