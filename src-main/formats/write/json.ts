import { checkRoster } from '../../../src-shared/rules/check.ts';
import type { Handout } from './handout.ts';

/** Each entry of a list gets one line, so that the file can be read, edited and compared. */
function jsonBytes(value: object): Uint8Array {
  const fields = Object.entries(value).flatMap(([name, field]: [string, unknown]) => {
    if (field === undefined) return [];
    const entries = Array.isArray(field) ? field.map((entry) => `    ${JSON.stringify(entry)}`) : [];
    return `  ${JSON.stringify(name)}: ${entries.length > 0 ? `[\n${entries.join(',\n')}\n  ]` : JSON.stringify(field)}`;
  });
  return new TextEncoder().encode(`{\n${fields.join(',\n')}\n}\n`);
}

export function writeJson({ problem, roster, result }: Handout): Uint8Array {
  if (result) return jsonBytes({ ...result, assignments: roster });
  const { findings, ...score } = checkRoster(problem, roster);
  const sentences = findings.map(({ level, text }) => ({ level, text }));
  return jsonBytes({ ...score, bound: null, seconds: 0, findings: sentences, assignments: roster });
}

export function writeProblem({ problem }: Handout): Uint8Array {
  return jsonBytes(problem);
}
