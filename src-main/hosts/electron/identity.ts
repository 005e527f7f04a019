/** The installer's `appId`. Windows ties the taskbar and the login item to it, so it never changes. */
export const APP_ID = 'app.shiftwright.desktop';
