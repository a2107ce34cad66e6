import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";

export interface Launch {
  command: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
}

const STOP_GRACE_MS = 15_000;
const running = new Set<Program>();

/** A child process. Its output goes to a file, so that a full pipe never slows it. */
export class Program {
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;

  constructor(
    private readonly launch: Launch,
    private readonly log: string,
    output = log,
  ) {
    const files = [output, log].map((path) => openSync(path, "a"));
    this.#child = spawn(launch.command, launch.args, { cwd: launch.cwd, env: launch.env, stdio: ["ignore", ...files] });
    for (const file of files) closeSync(file);
    running.add(this);
    this.#ended = once(this.#child, "exit").finally(() => running.delete(this));
  }

  get pid(): number {
    return this.#child.pid ?? -1;
  }

  get alive(): boolean {
    return running.has(this);
  }

  async succeeded(): Promise<void> {
    await this.#ended;
    if (this.#child.exitCode !== 0) throw this.failure(`ended with ${this.#child.exitCode ?? this.#child.signalCode}`);
  }

  async stop(): Promise<void> {
    this.#child.kill("SIGTERM");
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), STOP_GRACE_MS);
    await this.#ended.finally(() => clearTimeout(timer));
  }

  failure(what: string): Error {
    const { command, args } = this.launch;
    return new Error(`${command} ${args.join(" ")} ${what}:\n${readFileSync(this.log, "utf8").slice(-2000)}`);
  }
}

export async function stopPrograms(): Promise<void> {
  await Promise.allSettled([...running].map((program) => program.stop()));
}
