/**
 * The step at which each key can go: 1 if it needs no other, else one more than the last that it needs.
 * Keys that need each other in a circle share a step. This is Tarjan's search, without recursion.
 */
export function leafFirst(needs: Map<string, Set<string>>): Map<string, number> {
  const steps = new Map<string, number>();
  const order = new Map<string, number>();
  const open: string[] = [];
  const enter = (key: string): { key: string; rest: string[]; low: number; at: number } => {
    order.set(key, order.size);
    return { key, rest: [...needs.get(key)!], low: order.size - 1, at: open.push(key) - 1 };
  };
  for (const first of needs.keys()) {
    const trail = order.has(first) ? [] : [enter(first)];
    while (trail.length > 0) {
      const top = trail.at(-1)!;
      const next = top.rest.pop();
      if (next !== undefined) {
        if (!order.has(next)) trail.push(enter(next));
        else if (!steps.has(next)) top.low = Math.min(top.low, order.get(next)!);
        continue;
      }
      trail.pop();
      if (top.low < order.get(top.key)!) {
        trail.at(-1)!.low = Math.min(trail.at(-1)!.low, top.low);
        continue;
      }
      const circle = open.splice(top.at);
      const last = circle
        .flatMap((key) => [...needs.get(key)!])
        .reduce((most, key) => Math.max(most, steps.get(key) ?? 0), 0);
      for (const key of circle) steps.set(key, last + 1);
    }
  }
  return steps;
}
