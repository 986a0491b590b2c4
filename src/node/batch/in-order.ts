/**
 * Starts `work` on up to `window` tasks at a time, and hands each result to `deliver` in the order of the tasks, as soon
 * as those before it are delivered. A slow `deliver` holds the reading of tasks back, so memory stays bounded.
 */
export async function inOrder<Task, Result>(
  tasks: AsyncIterable<Task>,
  window: number,
  work: (task: Task) => Promise<Result>,
  deliver: (result: Result) => Promise<void>,
): Promise<void> {
  const deliveries: Promise<void>[] = [];
  let last = Promise.resolve();
  for await (const task of tasks) {
    last = Promise.all([work(task), last]).then(([result]) => deliver(result));
    // A failure passes down the chain, and is thrown below.
    last.catch(() => {});
    deliveries.push(last);
    if (deliveries.length >= window) await deliveries.shift();
  }
  await last;
}
