import type { Unsubscribe } from "../workbook.js";

/** An immutable value that is replaced as a whole, and tells its listeners when it is. */
export class Store<State extends object> {
  private readonly listeners = new Set<() => void>();

  constructor(public state: Readonly<State>) {}

  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
