import { InputError } from '../../src-shared/domain/input-error.ts';
import { listWords } from '../../src-shared/domain/words.ts';
import type { Handout, WriteOptions } from './write/handout.ts';

type Writer = (handout: Handout, options: WriteOptions) => Uint8Array | Promise<Uint8Array>;

/** Each is loaded when it is needed, as some of their libraries are large. */
const WRITERS = {
  json: async () => (await import('./write/json.ts')).writeJson,
  csv: async () => (await import('./write/csv.ts')).writeCsv,
} satisfies Record<string, () => Promise<Writer>>;

export type RosterFormat = keyof typeof WRITERS;

/** The format that a file name's extension asks for. */
export function rosterFormatOf(fileName: string): RosterFormat {
  const formats = Object.keys(WRITERS) as RosterFormat[];
  const format = formats.find((extension) => fileName.toLowerCase().endsWith(`.${extension}`));
  if (format) return format;
  const extensions = formats.map((extension) => `.${extension}`);
  throw new InputError(`${fileName}: the name must end in ${listWords(extensions, 'or')}`);
}

export async function writeRoster(
  format: RosterFormat,
  handout: Handout,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  const write: Writer = await WRITERS[format]();
  return write(handout, options);
}
