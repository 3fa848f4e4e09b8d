import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Endpoint } from "./endpoint.js";
import { LaunchFailed } from "./errors.js";

// In a checkout, the launcher first builds the daemon.
const START_MS = 600_000;
const STOP_MS = 10_000;

type Child = ChildProcessByStdio<Writable, Readable, null>;

/** The daemon as a child process. It stops when its standard input closes, so it never outlives this process. */
export class Plugin {
  private constructor(
    private readonly child: Child,
    readonly endpoint: Endpoint,
  ) {}

  static async start(launcher = process.env.BRICARD || "bricard", data?: string): Promise<Plugin> {
    const child = spawn(launcher, ["serve", "--plugin", ...(data ? ["--data", data] : [])], {
      stdio: ["pipe", "pipe", "inherit"],
      // Ctrl-C is meant for the host, which may still have calls to make.
      detached: true,
    });
    await once(child, "spawn").catch((failure: Error) => {
      throw new LaunchFailed(`Cannot start ${launcher}: ${failure.message}. Set BRICARD or BRICARD_SERVER.`);
    });
    const watchdog = setTimeout(() => child.kill("SIGKILL"), START_MS);
    const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    clearTimeout(watchdog);
    child.stdout.destroy();
    const endpoint = readAddress(line);
    if (!endpoint) {
      child.kill("SIGKILL");
      const what = line === undefined ? "ended before it was ready" : "printed something other than its address";
      throw new LaunchFailed(`${launcher} ${what}. See its standard error.`);
    }
    child.unref();
    return new Plugin(child, endpoint);
  }

  async stop(): Promise<void> {
    if (this.child.exitCode === null && this.child.signalCode === null) {
      const watchdog = setTimeout(() => this.child.kill("SIGKILL"), STOP_MS);
      this.child.stdin.destroy();
      this.child.ref();
      await once(this.child, "exit");
      clearTimeout(watchdog);
    }
  }
}

function readAddress(line = ""): Endpoint | undefined {
  try {
    const { address, token } = JSON.parse(line);
    return typeof address === "string" && typeof token === "string" ? { address, token } : undefined;
  } catch {
    return undefined;
  }
}
