// What a surface is made of, in the parameters of Burley 2012. Each runs from 0 to 1.
struct Material {
  vec3 baseColor;
  bool isLambert;       // It then reflects baseColor / π, and nothing below applies.
  float metallic;       // A metal has no diffuse light, and tints its reflections.
  float roughness;      // 0 is a perfect mirror.
  float specular;       // 0.5 reflects 4% head on.
  float specularTint;   // Tints that toward the base colour.
  float subsurface;     // Flattens the diffuse light, as scattering under the surface does.
  float anisotropic;    // Stretches highlights along the grain.
  float grainTurn;      // Turns the grain from the direction of u, in whole turns.
  float sheen;          // Brightens the rim, as on cloth.
  float sheenTint;
  float clearcoat;      // A second, colourless highlight.
  float clearcoatGloss;
};

Material lambert(vec3 albedo) {
  return Material(albedo, true, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}
