/** What drawing a pass would otherwise work out again in every frame. */
import { valueOf, type Values } from "../../common/parameters.ts";
import { memoize } from "../../common/memoize.ts";
import type { SamplerType } from "../glsl/buffers.ts";
import type { Resource, Step } from "./plan.ts";
import type { BuiltPass } from "./programs.ts";

interface LookUps {
  /** By the name of the buffer. One that is both read and written is the one written. */
  resources: ReadonlyMap<string, Resource>;
  samplerTypes: ReadonlyMap<string, SamplerType>;
  mayDiscard: boolean;
}

export const lookUpsFor = memoize(({ node, inputs }: Step<BuiltPass>): LookUps => {
  const { reads, writes, sources: { fragment, vertex } } = node;
  return {
    resources: new Map([
      ...reads.map(({ buffer }, index) => [buffer, inputs[index]] as const).reverse(),
      ...writes.map((write) => [write.name, write] as const),
    ]),
    samplerTypes: new Map([...vertex.inputs, ...fragment.inputs].map(({ sampler, type }) => [sampler, type])),
    mayDiscard: fragment.code.includes("discard"),
  };
});

const parameters = memoize(({ node: { sources: { fragment, vertex } } }: Step<BuiltPass>) =>
  memoize((params: Values) =>
    new Map([...fragment.parameters, ...vertex.parameters].map(({ key, name, parameter }) => {
      const value = valueOf(key, parameter, params);
      return [name, parameter.kind === "menu" ? parameter.options.indexOf(value as string) : value];
    }))
  )
);

/** By the name of the uniform. A menu's uniform is the option's index. */
export function parametersFor(step: Step<BuiltPass>, params: Values): ReadonlyMap<string, unknown> {
  return parameters(step)(params);
}
