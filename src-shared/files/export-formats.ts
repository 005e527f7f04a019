/** What can be written, by the ending of the file's name. */
export const EXPORT_FORMATS = [
  'xlsx',
  'pdf',
  'csv',
  'ics',
  'json',
  'problem.json',
  'txt',
  'changes.csv',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export function listsChanges(format: ExportFormat): boolean {
  return format === 'txt' || format === 'changes.csv';
}
