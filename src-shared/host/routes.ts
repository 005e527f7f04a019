/** What the loopback host serves beside its files. */
export const ROUTES = { request: '/api/request', events: '/api/events' } as const;

/** The query parameter that carries a launch's token, where a header cannot. */
export const TOKEN_PARAMETER = 'token';
