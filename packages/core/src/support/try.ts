/** What `work` gives, or undefined if it throws. Use this where the reason for a failure makes no difference. */
export function tryOrUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
