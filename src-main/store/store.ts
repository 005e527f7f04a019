import type { Database } from './database.ts';
import { FileMemory } from './file-memory.ts';
import { Models } from './models.ts';
import { Nights } from './nights.ts';
import { SettingsTable } from './settings.ts';
import { Steps } from './steps.ts';
import { Units } from './units.ts';
import { Versions } from './versions.ts';
import { Weeks } from './weeks.ts';

/** The tables of an open database. All SQL is in this folder. */
export interface Store {
  fileMemory: FileMemory;
  models: Models;
  nights: Nights;
  settings: SettingsTable;
  steps: Steps;
  units: Units;
  versions: Versions;
  weeks: Weeks;
  /** Makes several writes all or nothing. */
  atomically<Value>(write: () => Value): Value;
}

export function storeOn(database: Database): Store {
  const versions = new Versions(database);
  return {
    fileMemory: new FileMemory(database),
    models: new Models(database),
    nights: new Nights(database),
    settings: new SettingsTable(database),
    steps: new Steps(database),
    units: new Units(database),
    versions,
    weeks: new Weeks(database, versions),
    atomically: (write) => database.transaction(write)(),
  };
}
