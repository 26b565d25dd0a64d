// The rest of a material, beside what lib/material.glsl has. A map that it lacks changes nothing.
#include "lib/material.glsl"

uniform sampler2D normalMap; // In tangent space, with green along v.
uniform sampler2D metallicMap;
uniform sampler2D roughnessMap;
uniform sampler2D occlusionMap;
uniform sampler2D emissionMap;
uniform bool hasNormalMap;
