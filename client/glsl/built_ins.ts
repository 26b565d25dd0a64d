/** What GLSL ES 3.00 has without asking. T stands for float, vec2, vec3 or vec4; N for a size from 2 to 4. */

export const KEYWORDS: readonly string[] =
  `break case centroid const continue default discard do else false flat for
  highp if in inout invariant layout lowp mediump out precision return smooth struct switch true uniform while`
    .split(/\s+/);

export const TYPES: readonly string[] = [
  ..."void bool int uint float sampler2D sampler3D sampler2DShadow".split(" "),
  ...["vec", "ivec", "uvec", "bvec", "mat"].flatMap((kind) => [2, 3, 4].map((size) => kind + size)),
];

const COMPARISONS = {
  lessThan: "<",
  lessThanEqual: "<=",
  greaterThan: ">",
  greaterThanEqual: ">=",
  equal: "==",
  notEqual: "!=",
};

const HELP_BY_SIGNATURE: Record<string, string> = {
  "T radians(T degrees)": "Degrees to radians.",
  "T degrees(T radians)": "Radians to degrees.",
  "T sin(T angle)": "The sine of an angle in radians.",
  "T cos(T angle)": "The cosine of an angle in radians.",
  "T tan(T angle)": "The tangent of an angle in radians.",
  "T asin(T x)": "The angle with this sine, from -π/2 to π/2. Undefined outside -1 to 1.",
  "T acos(T x)":
    "The angle with this cosine, from 0 to π. Undefined outside -1 to 1, so clamp a dot product first.",
  "T atan(T y, T x)":
    "The angle of (x, y), from -π to π; undefined at (0, 0). With one argument, the arc tangent.",
  ...Object.fromEntries(
    Object.entries({ sin: "sine", cos: "cosine", tan: "tangent" }).flatMap(([name, word]) => [
      [`T ${name}h(T x)`, `The hyperbolic ${word}.`],
      [`T a${name}h(T x)`, `The inverse of the hyperbolic ${word}.`],
    ]),
  ),
  "T pow(T x, T y)": "x to the power y. Undefined for negative x, even where y is whole.",
  "T exp(T x)": "e to the power x.",
  "T log(T x)": "The natural logarithm. Undefined unless x > 0.",
  "T exp2(T x)": "2 to the power x.",
  "T log2(T x)": "The logarithm to base 2. Undefined unless x > 0.",
  "T sqrt(T x)": "The square root. Undefined for negative x.",
  "T inversesqrt(T x)": "1 / sqrt(x).",
  "T abs(T x)": "x without its sign.",
  "T sign(T x)": "-1, 0 or 1.",
  "T floor(T x)": "Rounds down.",
  "T ceil(T x)": "Rounds up.",
  "T trunc(T x)": "Rounds toward zero.",
  "T round(T x)": "Rounds to the nearest whole number. A half may go either way.",
  "T roundEven(T x)": "Rounds to the nearest whole number, and a half to the even one.",
  "T fract(T x)": "x - floor(x): from 0 to 1, for negative x too.",
  "T mod(T x, T y)": "x - y * floor(x / y). It has the sign of y.",
  "T modf(T x, out T whole)": "Splits x into its whole part and, returned, the rest.",
  "T min(T x, T y)": "The smaller, for each component.",
  "T max(T x, T y)": "The larger, for each component.",
  "T clamp(T x, T low, T high)": "x, kept between low and high.",
  "T mix(T x, T y, T share)": "Blends from x, at share 0, to y, at 1. A bvec chooses between them.",
  "T step(T edge, T x)": "0 where x is below edge, else 1.",
  "T smoothstep(T low, T high, T x)": "Eases from 0 at low to 1 at high. Undefined unless low < high.",
  "bool isnan(float x)": "Whether x is not a number. Drivers may optimise it away.",
  "bool isinf(float x)": "Whether x is infinite.",
  "int floatBitsToInt(float x)": "The bits of a float, as an int.",
  "uint floatBitsToUint(float x)": "The bits of a float, as a uint.",
  "float intBitsToFloat(int bits)": "The float that has these bits.",
  "float uintBitsToFloat(uint bits)": "The float that has these bits.",
  ...Object.fromEntries(
    Object.entries({ Snorm: "from -1 to 1", Unorm: "from 0 to 1", Half: "as half floats" }).flatMap((
      [kind, how],
    ) => [
      [`uint pack${kind}2x16(vec2 v)`, `Stores two numbers, ${how}, in 16 bits each.`],
      [`vec2 unpack${kind}2x16(uint bits)`, `The reverse of pack${kind}2x16.`],
    ]),
  ),
  "float length(T x)": "The length of a vector.",
  "float distance(T a, T b)": "length(a - b).",
  "float dot(T a, T b)": "The dot product: for unit vectors, the cosine of the angle between them.",
  "vec3 cross(vec3 a, vec3 b)": "The vector at right angles to both, as long as the area that they span.",
  "T normalize(T x)": "x at length 1. The zero vector gives NaN.",
  "T faceforward(T n, T incident, T reference)": "n if incident points against reference, else -n.",
  "T reflect(T incident, T n)": "Mirrors a direction that points at a surface with unit normal n.",
  "T refract(T incident, T n, float eta)":
    "Bends a unit direction by the ratio of indices eta. Zero where all is reflected.",
  "matN matrixCompMult(matN a, matN b)": "Multiplies entry by entry. a * b is the matrix product.",
  "matN outerProduct(vecN column, vecN row)": "The matrix of a column times a row.",
  "matN transpose(matN m)": "Swaps rows and columns. For a rotation, its inverse.",
  "float determinant(matN m)": "How much the matrix scales volume.",
  "matN inverse(matN m)": "The matrix that undoes m.",
  ...Object.fromEntries(
    Object.entries(COMPARISONS).map((
      [name, sign],
    ) => [`bvecN ${name}(vecN a, vecN b)`, `a ${sign} b, for each component.`]),
  ),
  "bool any(bvecN x)": "Whether some component is true.",
  "bool all(bvecN x)": "Whether every component is true.",
  "bvecN not(bvecN x)": "Flips each component.",
  "ivec2 textureSize(sampler2D image, int level)": "The size of a level in texels. A volume gives an ivec3.",
  "vec4 texture(sampler2D image, vec2 uv)":
    "Samples with filtering, at the level that suits the pixel. In a loop, use textureLod.",
  "vec4 textureLod(sampler2D image, vec2 uv, float level)": "Samples with filtering, at the level given.",
  "vec4 textureGrad(sampler2D image, vec2 uv, vec2 dx, vec2 dy)":
    "Samples at the level that suits these derivatives of uv.",
  "vec4 textureProj(sampler2D image, vec3 p)": "Samples at p.xy / p.z.",
  "vec4 textureOffset(sampler2D image, vec2 uv, ivec2 offset)":
    "Samples a constant number of texels away from uv.",
  "vec4 textureLodOffset(sampler2D image, vec2 uv, float level, ivec2 offset)":
    "textureLod, a constant number of texels away.",
  "vec4 texelFetch(sampler2D image, ivec2 texel, int level)":
    "One texel, unfiltered. It must lie inside the texture.",
  "vec4 texelFetchOffset(sampler2D image, ivec2 texel, int level, ivec2 offset)":
    "texelFetch, a constant number of texels away.",
  "T dFdx(T x)": "How much x changes from this pixel to the one beside it.",
  "T dFdy(T x)": "How much x changes from this pixel to the one above it.",
  "T fwidth(T x)": "abs(dFdx(x)) + abs(dFdy(x)): the width of a pixel, in units of x.",
  "vec4 gl_FragCoord": "The pixel's centre, from (0.5, 0.5) at the bottom left. z is its depth.",
  "bool gl_FrontFacing": "Whether the triangle faces the camera.",
  "float gl_FragDepth": "Write it to give the pixel another depth.",
  "vec2 gl_PointCoord": "Where the pixel lies in a point, from 0 to 1.",
  "vec4 gl_Position": "A vertex shader writes the vertex's place in clip space here.",
  "float gl_PointSize": "A vertex shader writes a point's width in pixels here.",
  "int gl_VertexID": "The number of this vertex.",
  "int gl_InstanceID": "The number of this instance within its draw call.",
};

export const BUILT_INS: readonly {
  name: string;
  kind: "function" | "variable";
  signature: string;
  help: string;
}[] = Object
  .entries(HELP_BY_SIGNATURE).map(([signature, help]) => {
    return {
      name: signature.split(/[ (]/)[1],
      kind: signature.includes("(") ? "function" : "variable",
      signature,
      help,
    };
  });
