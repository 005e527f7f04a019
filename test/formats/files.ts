import { readFileSync } from 'node:fs';

export const textFile = (text: string, name = 'file.csv') => ({
  name,
  bytes: new TextEncoder().encode(text),
});
export const diskFile = (name: string) => ({ name, bytes: readFileSync(name) });
