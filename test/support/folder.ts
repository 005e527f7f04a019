import { onTestFinished } from 'vitest';
import { makeFolder, removeFolder } from './temporary.ts';

/** An empty folder that is removed when the current test ends. */
export function testFolder() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}
