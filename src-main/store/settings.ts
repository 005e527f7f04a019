import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../src-shared/contract/settings.ts';
import type { Database } from './database.ts';

export class SettingsTable {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  /** A stored value that this version has no use for falls back to the default. */
  get(): Settings {
    const read = this.database
      .prepare<[string], string>('SELECT value FROM settings WHERE name = ? AND json_valid(value)')
      .pluck();
    const stored = Object.entries(settingsSchema.shape).flatMap(([name, schema]) => {
      const text = read.get(name);
      const parsed = text === undefined ? undefined : schema.safeParse(JSON.parse(text));
      return parsed?.success ? [[name, parsed.data]] : [];
    });
    return { ...DEFAULT_SETTINGS, ...Object.fromEntries(stored) };
  }

  set(changes: Partial<Settings>): void {
    const write = this.database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)');
    this.database.transaction(() => {
      for (const [name, value] of Object.entries(changes))
        if (value !== undefined) write.run(name, JSON.stringify(value));
    })();
  }
}
