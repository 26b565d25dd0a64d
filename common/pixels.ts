/** RGBA floats, rows from the bottom up. */
export interface Pixels {
  width: number;
  height: number;
  data: Float32Array;
}
