const LONGEST_WAIT_MS = 100;

/** Resolves once the next frame has been painted, or soon anyway, as a covered window paints none. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}
