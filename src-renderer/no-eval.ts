import { z } from 'zod';

// Zod tries `eval` when its first schema is made, which the content policy forbids and reports.
z.config({ jitless: true });
