/** Calls `act` once the calls have paused for `delay` milliseconds. */
export function debounce(delay: number, act: () => unknown): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(act, delay);
  };
}

/** As `debounce`, but a call that comes after such a pause acts at once. */
export function promptly(delay: number, act: () => unknown): () => void {
  let inBurst = false;
  let isOwed = false;
  const endBurst = debounce(delay, () => {
    inBurst = false;
    if (isOwed) act();
  });
  return () => {
    [isOwed, inBurst] = [inBurst, true];
    endBurst();
    if (!isOwed) act();
  };
}
