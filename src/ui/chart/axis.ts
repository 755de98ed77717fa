export interface Axis {
  min: number;
  max: number;
  ticks: number[];
}

/** Round ticks, about `count` of them, within the range. */
export function axisWithin(min: number, max: number, count = 5): Axis {
  const rough = (max - min) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  // Adding zero turns a negative zero into a plain one.
  return {
    min,
    max,
    ticks: Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)) + 0),
  };
}

/** An axis that covers all the values, with padding at both ends. */
export function axisAround(values: readonly number[], count = 4, padding = 0.08): Axis {
  const finite = values.filter(Number.isFinite);
  const low = finite.length > 0 ? Math.min(...finite) : 0;
  const high = finite.length > 0 ? Math.max(...finite) : 0;
  const span = high - low > Math.abs(high) * 1e-9 ? high - low : Math.abs(high) || 100;
  return axisWithin(low - span * padding, high + span * padding, count);
}
