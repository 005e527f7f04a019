export function nameOf(item: { id: string; name?: string }): string {
  return item.name || item.id;
}
