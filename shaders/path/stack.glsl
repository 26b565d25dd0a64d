// A stack of 32 links. Everything in it moves up or down by one, which is cheaper than it looks: an array
// indexed by a variable cannot stay in registers, and going to memory costs far more.
struct Stack {
  ivec4 a, b, c, d, e, f, g, h;
};

const int DONE = -0x7fffffff; // What an empty stack gives.
const ivec4 NONE = ivec4(DONE);
const Stack EMPTY = Stack(NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE);

void push(inout Stack s, int link) {
  s = Stack(ivec4(link, s.a.xyz), ivec4(s.a.w, s.b.xyz), ivec4(s.b.w, s.c.xyz), ivec4(s.c.w, s.d.xyz),
            ivec4(s.d.w, s.e.xyz), ivec4(s.e.w, s.f.xyz), ivec4(s.f.w, s.g.xyz), ivec4(s.g.w, s.h.xyz));
}

int pop(inout Stack s) {
  int link = s.a.x;
  s = Stack(ivec4(s.a.yzw, s.b.x), ivec4(s.b.yzw, s.c.x), ivec4(s.c.yzw, s.d.x), ivec4(s.d.yzw, s.e.x),
            ivec4(s.e.yzw, s.f.x), ivec4(s.f.yzw, s.g.x), ivec4(s.g.yzw, s.h.x), ivec4(s.h.yzw, DONE));
  return link;
}
