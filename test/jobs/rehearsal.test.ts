import { expect, it } from 'vitest';
import { rehearse } from '../../src-main/jobs/rehearsal.ts';

// A spare ignores a rehearsal that fails, so only this test would notice.
it('really makes and mends a roster', async () => {
  const mended = await rehearse();
  expect(mended).toMatchObject({ broken: 0, gaps: 0 });
  expect(mended.changes).toBeGreaterThan(0);
});
