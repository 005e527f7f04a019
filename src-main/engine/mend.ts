import { countChanges } from '../../src-shared/domain/roster.ts';
import type { Draft, MendRequest } from '../../src-shared/domain/solving.ts';
import type { Control } from './control.ts';
import { solve } from './solve.ts';

/** Mends a roster by the repair search, which changes only what lies around a breach. */
export async function mend({ roster, ...request }: MendRequest, control: Control): Promise<Draft> {
  const draft = await solve(
    { ...request, method: 'repair', from: roster },
    { ...control, onDraft: undefined },
  );
  return { ...draft, changes: countChanges(roster, draft.assignments) };
}
