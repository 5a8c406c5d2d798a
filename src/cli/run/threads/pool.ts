import type { Worker } from "node:worker_threads";
import type { Found, Payload } from "../../../input/payload.js";
import type { Console } from "../../terminal/console.js";
import type { Settings } from "../machine-handler.js";
import type { Runner } from "../runner.js";
import { type BatchResult, runBatch } from "./batch.js";

export interface PoolOptions {
  settings: Settings;
  runner: Runner;
  sink: Console;
  jobs: number | undefined;
}

/** A batch ends at this many inputs or bytes. A larger input is not batched, since its output might fill the memory. */
const batchInputs = 32;
const batchBytes = 512 * 1024;
/** How many batches wait for each worker, to keep it busy while this thread does a batch of its own. */
const queueLength = 3;
/** Another worker is started each time that this many inputs have come, since starting one pays off only for many inputs. */
const inputsPerWorker = 256;
/** Each thread has its own heap, so more than this many are started only on request. */
const mostJobsByDefault = 64;

/** A batch's place in the output. */
interface QueuedBatch {
  result: BatchResult | undefined;
}

interface Thread {
  worker: Worker;
  ready: boolean;
  queue: QueuedBatch[];
}

/** Whether a worker can take it. The pieces of a long stream share one count of reports, so they stay in this thread. */
const fitsInBatch = (input: Found): input is Payload =>
  "bytes" in input && input.bytes.length < batchBytes && input.piece === undefined;

/**
 * Runs a handler on inputs, with more threads as more of them come. Output keeps the order of the inputs. Only a few
 * batches are under way at once, so memory depends neither on the size of the fleet nor on the reader of our output.
 */
export class Pool {
  private readonly threads: Thread[] = [];
  private readonly batches: QueuedBatch[] = [];
  private readonly spares: ArrayBuffer[] = [];
  private batch: Payload[] = [];
  private bytesInBatch = 0;
  private failure: unknown;
  private wake = () => {};

  constructor(private readonly options: PoolOptions) {}

  async runAll(inputs: AsyncIterable<Found> | Iterable<Found>): Promise<void> {
    try {
      let count = 0;
      for await (const input of inputs) {
        count++;
        if (count % inputsPerWorker === 0) this.addWorker();
        await this.take(input);
        this.options.sink.showProgress(count);
      }
      await this.finishBatches();
    } finally {
      for (const { worker } of this.threads) void worker.terminate();
    }
  }

  private async take(input: Found): Promise<void> {
    if (this.threads.length === 0 || !fitsInBatch(input)) {
      await this.finishBatches();
      this.options.runner.run(input, this.options.sink);
      return;
    }
    this.batch.push(input);
    this.bytesInBatch += input.bytes.length;
    if (this.batch.length < batchInputs && this.bytesInBatch < batchBytes) return;
    await this.startBatch();
    await this.writeUntil((this.threads.length + 1) * (queueLength + 2));
  }

  private async finishBatches(): Promise<void> {
    if (this.batch.length > 0) await this.startBatch();
    await this.writeUntil(0);
  }

  /** Gives the batch to a worker that has room for it, or else does it in this thread. */
  private async startBatch(): Promise<void> {
    // Only a turn of the event loop brings the workers' answers.
    await new Promise(setImmediate);
    const batch = { inputs: this.batch, spare: this.spares.pop() };
    this.batch = [];
    this.bytesInBatch = 0;
    const thread = this.threads.find(({ ready, queue }) => ready && queue.length < queueLength);
    const queued = { result: thread ? undefined : runBatch(this.options.runner, batch) };
    this.batches.push(queued);
    thread?.queue.push(queued);
    thread?.worker.postMessage(batch, batch.spare ? [batch.spare] : []);
  }

  /** Writes the batches whose turn has come, and waits for more until at most `pending` are left. */
  private async writeUntil(pending: number): Promise<void> {
    for (;;) {
      if (this.failure) throw this.failure;
      const result = this.batches[0]?.result;
      if (result) this.write(result);
      else if (this.batches.length <= pending) return;
      else
        await new Promise<void>((wake) => {
          this.wake = wake;
        });
    }
  }

  private write({ output, warnings, exitCode, tally, kept }: BatchResult): void {
    const { sink } = this.options;
    sink.print(output);
    for (const warning of warnings) sink.warn(warning);
    for (const [name, amount] of Object.entries(tally)) sink.count(name, amount);
    for (const value of kept) sink.keep(value);
    sink.fail(exitCode);
    this.spares.push(output.buffer);
    this.batches.shift();
  }

  private addWorker(): void {
    const cores = process.getBuiltinModule("node:os").availableParallelism();
    if (this.threads.length + 1 >= (this.options.jobs ?? Math.min(cores, mostJobsByDefault))) return;
    const thread: Thread = { worker: startWorker(this.options.settings), ready: false, queue: [] };
    thread.worker.on("message", (message: BatchResult | "ready") => {
      const queued = thread.queue.shift();
      if (message === "ready") thread.ready = true;
      else if (queued) queued.result = message;
      this.wake();
    });
    thread.worker.on("error", (error) => {
      this.failure = error;
      this.wake();
    });
    this.threads.push(thread);
  }
}

/** A worker thread runs the script that this thread was started with. */
function startWorker(settings: Settings): Worker {
  // Loaded here, since few runs need it and every start would pay for it.
  const threads = process.getBuiltinModule("node:worker_threads");
  return new threads.Worker(process.argv[1] ?? "", { argv: ["--worker-thread"], workerData: settings });
}
