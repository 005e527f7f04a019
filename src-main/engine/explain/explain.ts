import type { ExplainRequest, Explanation } from '../../../src-shared/planning/explanation.ts';
import { Allowance } from '../allowance.ts';
import type { Control } from '../control.ts';
import type { Limits } from '../mip/highs.ts';
import { Inquiry } from './inquiry.ts';
import { limitsOf } from './proof.ts';

const DEFAULT_SECONDS = 5;

/**
 * Says whether a roster's gaps and broken rules are proven unavoidable, which demands and rules cannot hold
 * together, and which changes were tried and help. `onProgress` is given the answer as it grows.
 */
export async function explain(
  request: ExplainRequest,
  control: Control,
  onProgress?: (explanation: Explanation) => void,
): Promise<Explanation> {
  const seconds = request.seconds ?? (request.steps === undefined ? DEFAULT_SECONDS : Infinity);
  // A budget of steps only says that the clock is not to be used: every stage has its own limit in steps.
  const allowance = new Allowance({ seconds }, control);
  const limits = (share: number): Limits =>
    limitsOf({ seconds: (seconds - allowance.seconds) * share }, control);
  const inquiry = new Inquiry(request);
  const report = (): void => onProgress?.(inquiry.explanation);
  const stages = [
    () => inquiry.improve(allowance.share(0.25)),
    () => inquiry.prove(limits(0.5), allowance),
    () => inquiry.findClashes(limits(0.6)),
    () => inquiry.findRemedies(allowance.share(1), report),
  ];
  for (const stage of stages) {
    if (!inquiry.hasFaults || allowance.exhausted) break;
    report();
    await stage();
  }
  return inquiry.explanation;
}
