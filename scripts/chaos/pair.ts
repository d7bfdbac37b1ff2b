import { until } from '../test-support/until.js';
import type { Fault, Stage } from './scenario.js';
import type { Worker } from './worker.js';
import type { Command } from './workload.js';

/** Two processes of one role, of which one at a time is killed and replaced. */
export class Pair {
  /** How many have died where they were told to, which is in the middle of an event. */
  get killed(): number {
    return this.#victims.filter(({ running, crash }) => !running && !crash).length;
  }

  readonly #victims: Worker[] = [];

  private constructor(
    private workers: Worker[],
    private readonly spawn: () => Promise<Worker>,
  ) {}

  static async start(stage: Stage, role: Worker['role'], settings: object): Promise<Pair> {
    const spawn = (): Promise<Worker> => stage.spawn(role, settings);
    return new Pair(await Promise.all([spawn(), spawn()]), spawn);
  }

  /** The sum of a counter, over the dead too. */
  count(name: string): number {
    return [...new Set([...this.workers, ...this.#victims])].reduce((sum, worker) => sum + worker.count(name), 0);
  }

  /** One that is at work, and not standing by. */
  busy(): Promise<Worker> {
    const before = this.workers.map((worker) => worker.count('done'));
    return until('one is at work', () => this.workers.find((worker, at) => worker.count('done') !== before[at]));
  }

  killing(name: string, sign: string, command: Command): Fault {
    return {
      name,
      sign,
      inject: async () => {
        const victim = await this.busy();
        this.#victims.push(victim);
        victim.tell(command);
      },
      heal: async () => {
        const victim = this.#victims.at(-1);
        await victim?.kill();
        this.workers = [...this.workers.filter((worker) => worker !== victim), await this.spawn()];
      },
    };
  }
}
