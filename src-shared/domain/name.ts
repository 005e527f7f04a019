/** Stands apart from problem.ts, which imports the rules, so that the rules can use it with no cycle. */
export function nameOf(item: { id: string; name?: string }): string {
  return item.name || item.id;
}
