import type { Backup } from '../../src-shared/contract/data.ts';

/** Days and months are those that have a backup, so a long break from work expires nothing. */
const RETENTION = { days: 14, months: 12, ofEachOtherReason: 10 } as const;

/** The backups to delete, of a list that is newest first. */
export function expiredBackups(backups: readonly Backup[]): Backup[] {
  const byReason = Map.groupBy(backups, ({ reason }) => reason);
  const newestOfEach = (span: (at: string) => string, count: number): Backup[] =>
    [...Map.groupBy(byReason.get('daily') ?? [], ({ at }) => span(at)).values()]
      .slice(0, count)
      .map(([newest]) => newest);
  const kept = new Set([
    ...newestOfEach((at) => at.slice(0, 10), RETENTION.days),
    ...newestOfEach((at) => at.slice(0, 7), RETENTION.months),
    ...[...byReason].flatMap(([reason, some]) =>
      reason === 'daily' ? [] : some.slice(0, RETENTION.ofEachOtherReason),
    ),
  ]);
  return backups.filter((backup) => !kept.has(backup));
}
