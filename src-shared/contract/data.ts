import type { IsoDate } from '../domain/calendar.ts';
import { idField } from '../domain/fields.ts';
import { takes, type Timestamp } from './request.ts';

export interface Backup {
  /** Its file name in the backups folder. */
  id: string;
  at: Timestamp;
  reason: 'daily' | 'manual' | 'migration' | 'restore';
  bytes: number;
}

/** Unless the data is `ready`, only the requests of this file work. */
export type DataState =
  | 'ready'
  /** Offer `backup.restore` of `lastGoodBackup`, or `data.startAfresh`. Either keeps the damaged file. */
  | 'damaged'
  /** Written by a newer Shiftwright, and left untouched. */
  | 'newer'
  /** Another instance or command has it open. Offer `data.retry`. */
  | 'in-use'
  /** A read-only folder, a full disk or the like. Offer `data.retry`. */
  | 'unavailable';

export interface AppStatus {
  state: DataState;
  /** What is wrong and what to do; empty when all is well. With `ready`, a warning that a backup failed. */
  message: string;
  dataDir: string;
  /** On this computer's clock. */
  today: IsoDate;
  /** Looked for only when the data is damaged. */
  lastGoodBackup: Backup | null;
}

export const dataRequests = {
  'app.status': takes({}).gives<AppStatus>(),
  'data.retry': takes({}).gives<AppStatus>(),
  'data.startAfresh': takes({}).gives<AppStatus>(),
  /** Newest first. */
  'backups.list': takes({}).gives<Backup[]>(),
  'backup.create': takes({}).gives<Backup>(),
  /** Sets the present data aside first, as a backup of its own. */
  'backup.restore': takes({ backupId: idField }).gives<AppStatus>(),
};

export interface DataEvents {
  /** The data was restored, opened or found damaged: all that a screen holds is stale. */
  'data.changed': AppStatus;
}
