/** The most that Tumblebox accepts. docs/interface.md lists these for users. */
export const LIMITS = {
  fileBytes: 1 << 20,
  documentBytes: 4 << 20,
  includeDepth: 32,
  textureSide: 4096,
} as const;

export function megabytes(bytes: number): string {
  return `${bytes / (1 << 20)} MB`;
}
