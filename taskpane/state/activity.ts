import type { Activity, PaneStore } from "./state.js";

/** Quicker work shows nothing, so that the pane does not flicker while k is dragged. */
const SHOW_AFTER_MS = 300;

/** Runs work that may be long, and lists it with its progress once it proves to be. */
export async function track<T>(
  store: PaneStore,
  label: string,
  work: (onProgress: (fraction: number) => void) => Promise<T>,
  cancellable = true,
): Promise<T> {
  let activity: Activity = { label, cancellable };
  const shown = (): boolean => store.state.activities.includes(activity);
  const timer = setTimeout(() => store.set({ activities: [...store.state.activities, activity] }), SHOW_AFTER_MS);
  try {
    return await work((fraction) => {
      const [before, visible] = [activity, shown()];
      activity = { ...activity, fraction };
      if (visible) store.set({ activities: store.state.activities.map((one) => (one === before ? activity : one)) });
    });
  } finally {
    clearTimeout(timer);
    if (shown()) store.set({ activities: store.state.activities.filter((one) => one !== activity) });
  }
}
