/** What `work` gives, or undefined if it throws. For where the reason makes no difference. */
export function tryOrUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
