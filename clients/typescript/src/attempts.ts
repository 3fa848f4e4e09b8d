import { setTimeout } from "node:timers/promises";
import { Unavailable } from "./errors.js";

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;

/** The tries of one call. They share a deadline, and the pauses between them add up to `patienceMs` at most. */
export class Attempts {
  readonly deadline: number;
  private started = Date.now();
  private pausedMs = 0;

  constructor(
    timeoutMs: number,
    private readonly patienceMs: number,
  ) {
    this.deadline = this.started + timeoutMs;
  }

  succeeded(): void {
    this.pausedMs = 0;
  }

  /** Waits until it is time for the next try. Throws the failure if there is to be none. */
  async pauseAfter(failure: unknown): Promise<void> {
    const now = Date.now();
    if (now - this.started > LONGEST_PAUSE_MS) {
      // A stream that stood for a while was connected, even if it had nothing to say.
      this.succeeded();
    }
    const pause = Math.min(FIRST_PAUSE_MS + this.pausedMs, LONGEST_PAUSE_MS) * (0.8 + 0.4 * Math.random());
    this.pausedMs += pause;
    this.started = now + pause;
    if (!(failure instanceof Unavailable) || this.pausedMs > this.patienceMs || this.started > this.deadline) {
      throw failure;
    }
    await setTimeout(pause);
  }
}
