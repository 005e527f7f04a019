import { fileURLToPath } from 'node:url';

/** The build keeps each entry's name and puts all its files in one folder, so a sibling is found the same way. */
function sibling(name: string): string {
  const here = import.meta.url;
  return fileURLToPath(new URL(name + (here.endsWith('.ts') ? '.ts' : '.js'), here));
}

export const PROCESS_ENTRY = sibling('process-entry');
export const THREAD_ENTRY = sibling('thread-entry');
