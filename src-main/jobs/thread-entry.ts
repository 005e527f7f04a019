import { serveThread } from './serve-thread.ts';
import { JOBS } from './table.ts';

serveThread(JOBS);
