import { formatProblem, InputError, type Place } from "../../../common/problem.ts";

export function malformed(place: Place, found: string, wanted: string): InputError {
  return new InputError(formatProblem({ ...place, message: `Found ${found}, but wanted ${wanted}.` }));
}
