/** A line of a file. Shader paths are relative to `shaders/`; lines count from 1. */
export interface Place {
  file: string;
  line: number;
}

export interface Problem extends Place {
  message: string;
  /** Something is missing from the picture, but the rest of it is right. */
  isWarning?: boolean;
}

/** A mistake in what the user gave us. Its message is written to be shown as it is. */
export class InputError extends Error {
  override name = "InputError";
}

export function formatProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}

/** The reverse of `formatProblem`. A text that names no place is put at the top of `file`. */
export function parseProblem(text: string, file: string): Problem {
  const [, named = file, line = "1", message = text] = /^([^:]+):(\d+): (.*)$/s.exec(text) ?? [];
  return { file: named, line: Number(line), message };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A broken include is reported by every program that contains it; once is enough. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
}

/** A value as it should appear in a message: short, and with its type evident. */
export function quote(value: unknown): string {
  const text = typeof value === "number" ? String(value) : JSON.stringify(value) ?? String(value);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
