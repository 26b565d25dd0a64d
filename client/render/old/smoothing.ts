/** Passes that take few samples, and share them between neighbours: see vct/smooth.frag. */
import type { Pass } from "../../graph/pass.ts";

/** Indirect light is smooth, so it can be traced at one pixel in `divisor` each way, and filled in between. */
export function atReducedSize(pass: Pass, divisor: number, maxPixels?: number): Pass[] {
  const size = { divisor, maxPixels };
  return [
    { ...pass, writes: (declared) => declared.map((b) => ({ ...b, name: `${b.name}Traced`, size })) },
    {
      name: "smooth",
      fragment: "vct/smooth.frag",
      writes: (declared) => declared.map((b) => ({ ...b, size })),
    },
    { name: "upsample", fragment: "vct/bilateral.frag" },
  ];
}

export function withBlurredOcclusion(pass: Pass): Pass[] {
  const description = "The share of ambient light that reaches the surface.";
  return [
    { ...pass, writes: (declared) => declared.map((b) => ({ ...b, name: `${b.name}Noisy` })) },
    {
      name: "occlusion blur",
      fragment: "vct/smooth.frag",
      bindings: { indirectTraced: { buffer: "occlusionNoisy", previous: false } },
      writes: ([blurred]) => [{ ...blurred, name: "occlusion", format: "r16f", view: "grey", description }],
    },
  ];
}
