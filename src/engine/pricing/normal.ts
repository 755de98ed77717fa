const PEAK = 1 / Math.sqrt(2 * Math.PI);

export function normalPdf(z: number): number {
  return PEAK * Math.exp(-0.5 * z * z);
}

/**
 * The upper tail over the density, for z ≥ 0: a scaled erfc, which neither underflows nor loses digits.
 * A rational least-squares fit whose own error on [0, 45] is a double's rounding; the density is zero by then.
 */
export function millsRatio(z: number): number {
  if (z > 1e8) return 1 / z;
  let above = 0.9999999999991243;
  above = above * z + 26.52666074039639;
  above = above * z + 345.3195780015803;
  above = above * z + 2851.3708923143854;
  above = above * z + 16326.5112038473;
  above = above * z + 66976.87930430274;
  above = above * z + 196833.3017482915;
  above = above * z + 401137.31851960614;
  above = above * z + 519322.3601908389;
  above = above * z + 332276.36881256424;
  let below = z + 26.5266607401795;
  below = below * z + 346.31957802527853;
  below = below * z + 2877.897551530218;
  below = below * z + 16669.83084698691;
  below = below * z + 69775.19489525771;
  below = below * z + 212479.21860672685;
  below = below * z + 462675.94233197765;
  below = below * z + 686892.5419687688;
  below = below * z + 625892.999552552;
  below = below * z + 265118.1845951837;
  return above / below;
}

export function normalCdf(z: number): number {
  if (z === 0) return 0.5;
  const tail = normalPdf(z) * millsRatio(Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}
