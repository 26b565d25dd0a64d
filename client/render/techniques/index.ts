// deno task built-in writes this from the folders beside it.
import type { Technique } from "../pipeline.ts";
import gaussian from "./gaussian/technique.ts";
import hard from "./hard/technique.ts";
import hbao from "./hbao/technique.ts";
import lpv from "./lpv/technique.ts";
import msm from "./msm/technique.ts";
import pcf from "./pcf/technique.ts";
import pcss from "./pcss/technique.ts";
import prt from "./prt/technique.ts";
import pyramid from "./pyramid/technique.ts";
import rsm from "./rsm/technique.ts";
import sdf from "./sdf/technique.ts";
import ssao from "./ssao/technique.ts";
import ssdo from "./ssdo/technique.ts";
import ssr from "./ssr/technique.ts";
import vct from "./vct/technique.ts";
import vssm from "./vssm/technique.ts";

export const TECHNIQUES: readonly Technique[] = [
  ...gaussian,
  ...hard,
  ...hbao,
  ...lpv,
  ...msm,
  ...pcf,
  ...pcss,
  ...prt,
  ...pyramid,
  ...rsm,
  ...sdf,
  ...ssao,
  ...ssdo,
  ...ssr,
  ...vct,
  ...vssm,
];
