import { z } from 'zod';
import { rowId, takes } from './request.ts';

const timeField = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 01:00');

/** Each setting is stored by itself, so a new one needs only a line here and a default below. */
export const settingsSchema = z.strictObject({
  theme: z.enum(['system', 'light', 'dark']),
  generateSeconds: z.number().min(0.1).max(3600),
  weeksShown: z.int().min(1).max(6),
  lastWeekId: rowId.nullable(),
  learnOvernight: z.boolean(),
  /** On this computer's clock. An end that is not after the start is on the next day. */
  learnFrom: timeField,
  learnUntil: timeField,
  learnNowSeconds: z.number().min(1).max(86_400),
  /** Whether Generate and mending use the adopted models. */
  useLearned: z.boolean(),
  stayInTray: z.boolean(),
  startAtLogin: z.boolean(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  generateSeconds: 10,
  weeksShown: 1,
  lastWeekId: null,
  learnOvernight: true,
  learnFrom: '01:00',
  learnUntil: '05:00',
  learnNowSeconds: 600,
  useLearned: true,
  stayInTray: false,
  startAtLogin: false,
};

export const settingsRequests = {
  'settings.get': takes({}).gives<Settings>(),
  'settings.set': takes(settingsSchema.partial().shape).gives<Settings>(),
};

export interface SettingsEvents {
  'settings.changed': Settings;
}
