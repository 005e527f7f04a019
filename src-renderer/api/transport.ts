import { BRIDGE_NAME, type Bridge } from '../../src-shared/host/bridge.ts';
import type { Transport } from '../../src-shared/host/transport.ts';
import { browserTransport } from './transport-browser.ts';
import { desktopTransport } from './transport-desktop.ts';

const bridge = (globalThis as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME];

export const transport: Transport = bridge ? desktopTransport(bridge) : browserTransport();
