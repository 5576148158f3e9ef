const waiting = new Set<() => void>();
let isScheduled = false;

function runNext(): void {
  const work = waiting.values().next().value;
  if (work) waiting.delete(work);
  isScheduled = waiting.size > 0;
  if (isScheduled) requestAnimationFrame(runNext);
  work?.();
}

/** Runs `work` in a frame of its own, after what is already waiting, so that the window answers in between. Returns its cancel. */
export function inTurn(work: () => void): () => void {
  waiting.add(work);
  if (!isScheduled) requestAnimationFrame(runNext);
  isScheduled = true;
  return () => waiting.delete(work);
}
