/** Calls `act` once the calls have paused for `delay` milliseconds. */
export function debounce(delay: number, act: () => unknown): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(act, delay);
  };
}
