/** The installer's `appId`. Windows ties notifications and the taskbar to it, so it never changes. */
export const APP_ID = 'app.shiftwright.desktop';

/** Windows would otherwise make a new one at each start. */
export const TOAST_ACTIVATOR = '{6F1C2B7E-54D3-4A8B-9E60-3B7D1A52C9F4}';
