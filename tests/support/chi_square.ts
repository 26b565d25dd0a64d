/** Each pixel holds a sample's turn and height from 0 to 1, the pdf at the pixel's own place, and 0 if the sample failed. */
export const SIDE = 512;
const BINS = 16;

/** Pearson's statistic, in standard deviations above what chance gives. The last bin has the samples that failed. */
export function surprise(samples, pdfs, solidAngle = 4 * Math.PI) {
  const [observed, expected] = [0, 0].map(() => Array(BINS ** 2 + 1).fill(0));
  const binOf = (turn, height) => Math.min(BINS - 1, height * BINS | 0) * BINS + (turn * BINS | 0) % BINS;
  expected[BINS ** 2] = SIDE ** 2;
  for (const [x, y] of samples.places()) {
    const [[turn, height, , isValid], count] = [samples.at(x, y), solidAngle * pdfs.at(x, y)[2]];
    observed[isValid ? binOf(turn, height) : BINS ** 2]++;
    expected[binOf((x + 0.5) / SIDE, (y + 0.5) / SIDE)] += count;
    expected[BINS ** 2] -= count;
  }
  const terms = expected.flatMap((count, bin) => count < 5 ? [] : (observed[bin] - count) ** 2 / count);
  const variance = 2 / (9 * (terms.length - 1));
  return (Math.cbrt(terms.reduce((a, b) => a + b) / (terms.length - 1)) - 1 + variance) / Math.sqrt(variance);
}
