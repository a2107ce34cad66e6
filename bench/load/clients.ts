/** Works through `items` with so many clients, each waiting for its answer. A failure stops them all. */
export async function withClients<T>(clients: number, items: Iterable<T>, work: (item: T) => Promise<unknown>) {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const started = performance.now();
  let operations = 0;

  async function client() {
    for (let next = queue.next(); !next.done && failures.length === 0; next = queue.next()) {
      await work(next.value).catch((error) => failures.push(error));
      operations++;
    }
  }

  await Promise.all(Array.from({ length: clients }, client));
  if (failures.length > 0) throw failures[0];
  return { operations, seconds: (performance.now() - started) / 1000 };
}
