import { InputError } from '../../src-shared/domain/input-error.ts';
import type { DateOrder } from '../../src-shared/files/choices.ts';
import { FILE_LIMITS, megabytes } from '../../src-shared/files/limits.ts';

export { FILE_LIMITS };

export interface InputFile {
  /** Only for messages: what a file holds is told from its content. */
  name: string;
  bytes: Uint8Array;
}

export interface ReadOptions {
  /** The code page of text that is not Unicode. */
  encoding?: string;
  dateOrder?: DateOrder;
  /** Reads only the sheet of this name. */
  sheet?: string;
  /** Hears of whatever was assumed or left out. */
  warn?: (text: string) => void;
}

export function requireReadableSize({ bytes }: InputFile): void {
  if (bytes.length === 0) throw new InputError('the file is empty');
  if (bytes.length > FILE_LIMITS.bytes) {
    throw new InputError(
      `the file has ${megabytes(bytes.length)}; the limit is ${megabytes(FILE_LIMITS.bytes)}`,
    );
  }
}

export function startsWithBytes(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, [0x50, 0x4b, 0x03, 0x04]);
}

/** xlsx and ods are zip archives; xls is a compound file. */
export function isBinaryWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || startsWithBytes(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
}
