// Keeps a polished object's finish, wherever the G-buffer shows that object. See polish.vert.
uniform sampler2D depth;

flat in vec3 ownFinish;

out vec4 finish; // @format rgba8 @view display Metallic, roughness, specular, occlusion.

void main() {
  if (abs(gl_FragCoord.z - texelFetch(depth, ivec2(gl_FragCoord.xy), 0).r) > 2e-6) discard;
  finish = vec4(ownFinish, 1.0);
}
