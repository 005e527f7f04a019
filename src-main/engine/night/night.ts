import type { IsoDate } from '../../../src-shared/domain/calendar.ts';
import { InputError } from '../../../src-shared/domain/input-error.ts';
import {
  LEARNED_SEARCHES,
  type LearnedModel,
  type SearchName,
} from '../../../src-shared/domain/learned-model.ts';
import type { Problem } from '../../../src-shared/domain/problem.ts';
import { withDemandHeld } from '../../../src-shared/planning/held-demand.ts';
import { nextWeek } from '../../../src-shared/planning/next-week.ts';
import { AWAITED_SEARCHES } from '../../../src-shared/planning/night-report.ts';
import type {
  CoverPlans,
  NightDraft,
  NightReport,
  SkillSearch,
} from '../../../src-shared/planning/night-report.ts';
import { hasRoster, type Week } from '../../../src-shared/planning/week.ts';
import { checkRoster } from '../../../src-shared/rules/check.ts';
import { estimateBound } from '../learn/distance.ts';
import { PAPER_SPREAD } from '../learn/replacement.ts';
import { searchNamed } from '../learn/searches/table.ts';
import { solve } from '../solve.ts';
import { absencesOf } from './absences.ts';
import { Deadline, type NightControl } from './night-control.ts';
import { plansOf, riskOf } from './risk.ts';
import { seekSkill } from './skill.ts';
import { studySearch, type Studied, type Study } from './study.ts';
import { tryAbsences, type WhatIf } from './what-if.ts';

export interface OpenWeek {
  id: number;
  week: Week;
  /** The days before this one have been worked. */
  firstOpen: IsoDate;
}

export interface NightRequest {
  latest: OpenWeek;
  /** An earlier week that is being worked, where sick calls will fall. It gets cover plans too. */
  underWay?: OpenWeek;
  /** The problems of the unit's earlier weeks, in order. */
  past: Problem[];
  /** Those in use. */
  models: LearnedModel[];
  seed: number;
  seconds: number;
  /** The most that the draft may take. */
  draftSeconds: number;
  /** For each search, in place of its usual number. */
  examples?: number;
}

export interface NightResult {
  report: NightReport;
  adopted: LearnedModel[];
  plans: CoverPlans[];
}

/** All that a night has done so far, as plain data. */
export interface NightState {
  stagesDone: number;
  draft: NightDraft | null;
  whatIfs: WhatIf[];
  underWay: { id?: number; whatIfs: WhatIf[] };
  skill: SkillSearch;
  studied: Studied[];
  study: Study;
  seconds: number;
}

export function freshNight(): NightState {
  const skill = { best: null, tried: 0, possible: 0 };
  return {
    stagesDone: 0,
    draft: null,
    whatIfs: [],
    underWay: { whatIfs: [] },
    skill,
    studied: [],
    study: {},
    seconds: 0,
  };
}

/** Each stage's share of the time that is left when it starts. What it does not use passes on. */
const SHARES = { draft: 0.08, absences: 0.25, underWay: 0.1, skill: 0.15 };
/** The searches share the rest in these proportions. */
const WEIGHTS: Record<SearchName, number> = { repair: 2, optimise: 6, gshc: 2 };
/** The draft cannot be resumed, and the report waits for it, so it is kept short: the more so in a short run. */
const DRAFT_SECONDS = { base: 4, most: 30 };

/** The searches of the learner's table, with those that users wait for first. */
async function searchesToStudy(): Promise<SearchName[]> {
  const names = [...new Set([...AWAITED_SEARCHES, ...LEARNED_SEARCHES])];
  const loads = await Promise.allSettled(names.map(searchNamed));
  return names.filter((_, at) => {
    const load = loads[at];
    if (load.status === 'rejected' && !(load.reason instanceof InputError)) throw load.reason;
    return load.status === 'fulfilled';
  });
}

/** A roster for the first week that has none. */
async function draftOf(
  request: NightRequest,
  { seconds }: Deadline,
  control: NightControl,
): Promise<NightDraft> {
  const { latest, models, seed } = request;
  const of = hasRoster(latest.week) ? 'next' : 'same';
  const { problem, assignments: from } =
    of === 'next' ? nextWeek(latest.week) : { ...latest.week, assignments: [] };
  control.onProgress?.({ stage: 'Drafting a roster', done: 0, total: 0 });
  const { assignments } = await solve(
    { problem, from, method: 'auto', paced: true, models, seed, seconds },
    control,
  );
  const { broken, gaps, cost } = checkRoster(problem, assignments);
  return { start: problem.start, days: problem.days, of, assignments, score: { broken, gaps, cost } };
}

/**
 * One unit's night. It goes on from `state` and keeps that up to date. If cancelled, it gives nothing.
 * All but the lessons, which take longest, is reported early.
 */
export async function runNight(
  request: NightRequest,
  state: NightState,
  control: NightControl,
  onEarlyReport?: (result: NightResult) => void,
): Promise<NightResult | undefined> {
  const { latest, underWay, past, models, seed, examples } = request;
  const { problem } = latest.week;
  const deadline = new Deadline(control, request.seconds);
  const spread = { ...PAPER_SPREAD, bound: estimateBound([...past, problem]) };
  const searches = await searchesToStudy();
  const week = (): Week =>
    state.draft?.of === 'same' ? { ...latest.week, assignments: state.draft.assignments } : latest.week;
  if (state.underWay.id !== underWay?.id) state.underWay = { id: underWay?.id, whatIfs: [] };

  async function draft(): Promise<void> {
    const seconds = Math.min(
      request.draftSeconds,
      DRAFT_SECONDS.most,
      DRAFT_SECONDS.base + request.seconds / 100,
    );
    state.draft = await draftOf(request, deadline.share(SHARES.draft, seconds), control);
  }

  function absences(tried: Week, firstOpen: IsoDate, done: WhatIf[], share: number): Promise<void> {
    return tryAbsences(
      withDemandHeld(tried),
      absencesOf(tried, firstOpen),
      done,
      deadline.share(share),
      control,
    );
  }

  async function study(search: SearchName, at: number): Promise<void> {
    const share = WEIGHTS[search] / searches.slice(at).reduce((sum, name) => sum + WEIGHTS[name], 0);
    const current = models.find((model) => model.search === search);
    const lesson = { problem, from: week().assignments, search, seed, spread, current, examples };
    const studied = await studySearch(lesson, state.study, deadline.share(share), control);
    if (!studied) return;
    state.studied[at] = studied;
    state.study = {};
  }

  function result(): NightResult {
    const { skill, studied, whatIfs } = state;
    const possible = absencesOf(week(), latest.firstOpen).filter(({ kind }) => kind !== 'spell').length;
    const risk = riskOf(problem, whatIfs, possible);
    return {
      report: {
        start: problem.start,
        days: problem.days,
        staff: problem.employees.length,
        spread,
        weeksOfHistory: past.length + 1,
        risk,
        skill,
        draft: state.draft,
        lessons: studied.map(({ report }) => report),
        hurried:
          risk.tried < possible || skill.tried < skill.possible || studied.some(({ hurried }) => hurried),
        seconds: state.seconds,
      },
      adopted: studied.flatMap(({ model }) => model ?? []),
      plans: [
        { weekId: latest.id, roster: week().assignments, plans: plansOf(whatIfs) },
        ...(underWay
          ? [
              {
                weekId: underWay.id,
                roster: underWay.week.assignments,
                plans: plansOf(state.underWay.whatIfs),
              },
            ]
          : []),
      ],
    };
  }

  const reporting = [
    draft,
    () => absences(week(), latest.firstOpen, state.whatIfs, SHARES.absences),
    () => underWay && absences(underWay.week, underWay.firstOpen, state.underWay.whatIfs, SHARES.underWay),
    () =>
      seekSkill(withDemandHeld(week()), state.whatIfs, state.skill, deadline.share(SHARES.skill), control),
  ];
  const learning = searches.map((search, at) => () => state.studied[at] ?? study(search, at));
  for (const stage of [...reporting, ...learning].slice(state.stagesDone)) {
    if (state.stagesDone === reporting.length) onEarlyReport?.(result());
    await stage();
    if (control.cancelled?.()) return undefined;
    state.stagesDone++;
    control.checkpoint(true);
  }
  return result();
}
