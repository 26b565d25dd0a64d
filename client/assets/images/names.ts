export const BUILT_IN_IMAGES = ["uv-grid", "checker", "blue-noise", "bricks", "bricks-normal"] as const;

export type BuiltInImage = typeof BUILT_IN_IMAGES[number];

export function isBuiltInImage(name: string): name is BuiltInImage {
  return BUILT_IN_IMAGES.includes(name as BuiltInImage);
}
