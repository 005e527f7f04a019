export interface Choice<Value = string> {
  value: Value;
  label: string;
}

export function choicesOf(items: readonly { id: string; name?: string }[]): Choice[] {
  return items.map(({ id, name }) => ({ value: id, label: name || id }));
}

export function plainChoices<Value extends string>(values: readonly Value[]): Choice<Value>[] {
  return values.map((value) => ({ value, label: value }));
}
