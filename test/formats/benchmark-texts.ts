const cover = [0, 1, 2, 3, 4, 5, 6].map((day) => `${day},E,1,100,1\n${day},L,-0,100,3`).join('\n');

export const CURTOIS_QU = `SECTION_HORIZON
7
SECTION_SHIFTS
E,480,
L,600,E
SECTION_STAFF
A,E=7|L=0,2400,480,3,2,2,0
B,E=7|L=1,2400,480,3,1,1,1
SECTION_DAYS_OFF
A,3
SECTION_SHIFT_ON_REQUESTS
A,4,E,2
SECTION_SHIFT_OFF_REQUESTS
# Employee, day, shift, weight
B,3,E,5
SECTION_COVER
${cover}
`;

export const INRC2 = [
  `SCENARIO = tiny
WEEKS = 2
SKILLS = 1
Nurse
SHIFT_TYPES = 2
Early (1,5)
Night (2,3)
FORBIDDEN_SHIFT_TYPES_SUCCESSIONS
Early 0
Night 1 Early
CONTRACTS = 1
Full (5,10) (2,5) (1,3) 1 1
NURSES = 2
Ann Full 1 Nurse
Bo Full 1 Nurse
`,
  `HISTORY
1 tiny
NURSE_HISTORY
Ann 4 1 Night 1 3 0
Bo 5 0 None 0 0 2
`,
  `WEEK_DATA
tiny
REQUIREMENTS
Early Nurse (1,1) (1,2) (0,1) (0,0) (0,0) (1,1) (0,0)
Night Nurse (0,0) (0,0) (1,1) (1,1) (0,0) (0,0) (0,0)
SHIFT_OFF_REQUESTS = 1
Bo Any Thu
`,
];
