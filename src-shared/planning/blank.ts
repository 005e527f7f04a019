import type { IsoDate } from '../domain/calendar.ts';
import { parseProblem } from '../domain/parse-problem.ts';
import { PROBLEM_FORMAT, PROBLEM_VERSION, type Problem } from '../domain/problem.ts';

export function blankProblem(given: {
  name: string;
  start: IsoDate;
  days?: number;
  timeZone?: string;
}): Problem {
  const { name, start, days = 7, timeZone } = given;
  const empty = { tasks: [], shiftTypes: [], employees: [], cover: [] };
  return parseProblem({
    format: PROBLEM_FORMAT,
    version: PROBLEM_VERSION,
    name,
    start,
    days,
    timeZone,
    ...empty,
  });
}
