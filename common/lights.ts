/** The document's `lights`. docs/scenes.md describes each field. */
import * as z from "zod/mini";
import { color, point, text, within } from "./field_types.ts";
import { LIMITS } from "./limits.ts";
import { msg } from "./message.ts";
import { rule } from "./schema_rules.ts";

const direction = z.optional(
  point.check(z.refine((d) => Math.hypot(...d) > 1e-9, rule(msg("rule.direction")))),
);
const shared = { name: z.optional(text), color: z.optional(color(1)), intensity: z.optional(within(0, 1e9)) };
const placed = {
  position: z.optional(point),
  radius: z.optional(within(0, 1e6)),
  range: z.optional(within(1e-6, 1e9)),
};
const coneRule = rule(msg("rule.cone"));
const cone = z.tuple([within(0, 90), within(0, 90)], coneRule)
  .check(z.refine(([inner, outer]) => inner <= outer && outer > 0, coneRule));

export const LIGHT_FIELDS = {
  sun: { type: z.literal("sun"), ...shared, direction, angle: z.optional(within(0, 90)) },
  point: { type: z.literal("point"), ...shared, ...placed },
  spot: { type: z.literal("spot"), ...shared, ...placed, direction, cone: z.optional(cone) },
};
export type LightType = keyof typeof LIGHT_FIELDS;

const light = z.discriminatedUnion("type", [
  z.strictObject(LIGHT_FIELDS.sun),
  z.strictObject(LIGHT_FIELDS.point),
  z.strictObject(LIGHT_FIELDS.spot),
], rule(msg("rule.light")));
export type LightSpec = z.infer<typeof light>;

const listRule = rule(msg("rule.shortList", { limit: LIMITS.lights }));
export const LIGHTS = z.array(light, listRule).check(z.maxLength(LIMITS.lights, listRule));

/** What a light is like where it does not say. */
export const LIGHT_DEFAULTS = {
  color: 1,
  intensity: 1,
  position: [0, 0, 0],
  direction: [0, -1, 0],
  angle: 0.5,
  radius: 0,
  cone: [0, 45],
} as const;
