export type StorageFault = 'damaged' | 'newer' | 'in-use' | 'unavailable';

/** The data cannot be read or written. The message says why and what to do, and is shown as it is. */
export class StorageError extends Error {
  override readonly name = 'StorageError';
  readonly fault: StorageFault;

  constructor(fault: StorageFault, message: string, options?: ErrorOptions) {
    super(message, options);
    this.fault = fault;
  }
}

/** What was asked for is not stored, or no longer. */
export class NotFoundError extends Error {
  override readonly name = 'NotFoundError';
}

export function damaged(cause?: unknown): StorageError {
  const message =
    'The roster database is damaged. It has been kept as it is. The app can restore the last good backup.';
  return new StorageError('damaged', message, { cause });
}

/** The code that SQLite or the system gave an error, or an empty text. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : '';
}

const CAUSES: [RegExp, StorageFault, (folder: string) => string][] = [
  [
    /^SQLITE_(BUSY|LOCKED)/,
    'in-use',
    (folder) =>
      `The data in ${folder} is in use by another Shiftwright window or command, or by another program. Close that, then try again.`,
  ],
  [
    /^(SQLITE_FULL|SQLITE_IOERR_WRITE|ENOSPC|EDQUOT|EFBIG)$/,
    'unavailable',
    (folder) =>
      `The disk that holds ${folder} is full or cannot be written to. Nothing was changed. Free some space, then try again.`,
  ],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM).*|EACCES|EPERM|EROFS)$/,
    'unavailable',
    (folder) =>
      `Shiftwright cannot write to ${folder}: it is read-only or out of reach. Nothing was changed. Allow writing there, then try again.`,
  ],
  [
    /^(ENOTDIR|EEXIST)$/,
    'unavailable',
    (folder) => `A file stands where Shiftwright needs a folder, at or in ${folder}.`,
  ],
  [
    /^(SQLITE_IOERR.*|EIO|ENOENT|EBUSY|EMFILE)$/,
    'unavailable',
    (folder) =>
      `The data in ${folder} cannot be reached. Nothing was changed. Check the disk or the network drive, then try again.`,
  ],
];

/** Puts an error of SQLite or the file system into a user's words. Other errors give undefined. */
export function storageErrorOf(error: unknown, folder: string): StorageError | undefined {
  if (error instanceof StorageError) return error;
  const { path = folder } = (error ?? {}) as { path?: string };
  // A fault in some other file says nothing about the data.
  if (!path.startsWith(folder) && !folder.startsWith(path)) return undefined;
  const code = codeOf(error);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(error);
  const known = CAUSES.find(([pattern]) => pattern.test(code));
  return known && new StorageError(known[1], known[2](folder), { cause: error });
}
