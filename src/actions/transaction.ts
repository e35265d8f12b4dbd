// Hooks that wait for a commit. The app opens the transaction itself, with any database.
import { AsyncLocalStorage } from "node:async_hooks";
import { failedAfterCommit } from "../diagnostics/catalogue/actions.js";
import { LecternError } from "../diagnostics/errors.js";
import { expectFunction } from "./arguments.js";
import { currentContext, withContext } from "./context.js";

type CommitHook = () => unknown;

interface Transaction {
  readonly outer: Transaction | undefined;
  readonly hooks: CommitHook[];
  state: "open" | "committed" | "rolled back";
}

const storage = new AsyncLocalStorage<Transaction | undefined>();

/**
 * Wraps the call that opens and commits a database transaction. `afterCommit` hooks from inside it run once
 * it resolves, and are dropped if it rejects. A nested call acts as a savepoint: its hooks wait for the outermost.
 */
export async function trackTransaction<T>(work: () => T): Promise<Awaited<T>> {
  expectFunction("The argument of trackTransaction", work);
  const transaction: Transaction = { outer: storage.getStore(), hooks: [], state: "open" };
  let result: Awaited<T>;
  try {
    // The result is awaited inside the storage, because some database clients start a query only when its
    // `then` is called.
    result = await storage.run(transaction, async () => await work());
  } catch (error) {
    transaction.state = "rolled back";
    throw error;
  }
  transaction.state = "committed";
  await release(transaction.hooks.splice(0), transaction);
  return result;
}

/** Runs the hooks now, unless a transaction is open. They keep the context that they have here. */
export function afterCommit(...hooks: CommitHook[]): Promise<void> {
  for (const hook of hooks) expectFunction("The hook of afterCommit", hook);
  const context = currentContext();
  const bound = hooks.map((hook) => () => withContext(context, hook));
  return release(bound, storage.getStore());
}

export function outsideTransactions<T>(work: () => T): T {
  return storage.run(undefined, work);
}

async function release(hooks: readonly CommitHook[], from: Transaction | undefined): Promise<void> {
  // Work that was not awaited may outlive its transaction, and its hooks then follow that transaction's result.
  let transaction = from;
  while (transaction?.state === "committed") transaction = transaction.outer;
  if (transaction) {
    for (const hook of transaction.state === "open" ? hooks : []) transaction.hooks.push(hook);
    return;
  }
  // The commit cannot be undone, so the other hooks still run when one fails.
  const errors: unknown[] = [];
  for (const hook of hooks) {
    try {
      await outsideTransactions(hook);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 0) return;
  throw new LecternError(failedAfterCommit(errors.length, String(errors[0])), { cause: new AggregateError(errors) });
}
