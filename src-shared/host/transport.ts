import type { MenuCommand } from './menu.ts';

/** A file that the user picked, or that the app offers to save. */
export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenFilesOptions {
  /** Without the dot. */
  extensions: string[];
  multiple?: boolean;
}

export type Unsubscribe = () => void;

/** All that the screens can ask of their host, the same in the desktop app and in a browser. */
export interface Transport {
  readonly host: 'desktop' | 'browser';
  /**
   * Resolves with the core's reply as the core gave it, and rejects only if the core cannot be reached.
   * Input and reply travel as JSON, so reactive objects are safe to pass, and bytes are not.
   */
  request(name: string, input?: unknown): Promise<unknown>;
  /** The core's events. */
  subscribe(listener: (event: unknown) => void): Unsubscribe;
  /** Choices from the native menu. A browser has none. */
  onCommand(listener: (command: MenuCommand) => void): Unsubscribe;
  /** Tells when the server is lost, and when it is back. Events in between are missed. */
  onConnection(listener: (connected: boolean) => void): Unsubscribe;
  /** Resolves with false if the user cancels. */
  saveFile(file: NamedFile): Promise<boolean>;
  /** Resolves with no files if the user cancels. */
  openFiles(options: OpenFilesOptions): Promise<NamedFile[]>;
  /** Prints the page, by its print styles. */
  print(): Promise<void>;
}

/** The most that a request, or a file that the user opens, may hold. */
export const MAX_REQUEST_BYTES = 96 * 2 ** 20;
export const MAX_FILE_BYTES = 64 * 2 ** 20;

export function tooLargeWords(fileName: string): string {
  return `${fileName} is too large: the limit is ${MAX_FILE_BYTES / 2 ** 20} MB.`;
}
