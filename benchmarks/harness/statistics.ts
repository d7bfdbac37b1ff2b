/** The value that `share` (0 to 1) of the samples lie below, interpolated between neighbours. */
export function percentile(samples: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(samples).sort();
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)] ?? Number.NaN;
  const above = sorted[Math.ceil(position)] ?? Number.NaN;
  return below + (above - below) * (position % 1);
}

export function median(samples: ArrayLike<number>): number {
  return percentile(samples, 0.5);
}

/** Half the distance from the lowest sample to the highest, as a share of the median. */
export function spread(samples: readonly number[]): number {
  return (Math.max(...samples) - Math.min(...samples)) / 2 / Math.abs(median(samples)) || 0;
}
