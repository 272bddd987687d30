import { RIM_SHADE } from '../../../core/scene/colour/palettes';
import { RIM } from '../../../core/scene/view/projection';
import { DUST_RADIUS } from '../../../core/scene/draw/raster';
import { DARKEST_TONE } from '../../../core/scene/view/exposure';

// These draw what core/scene/draw/raster.ts draws for the exports. Every output has its colour multiplied by its alpha.

export interface ShaderPair {
  vertex: string;
  fragment: string;
}

const float = (value: number): string => value.toFixed(5);

/** `u_place` holds the scale and the shift from CSS pixels to clip space, and `u_ratio` the pixels per CSS pixel. */
const PLACED = /* glsl */ `
layout(location = 0) in vec2 a_point;
layout(location = 1) in float a_amount;
layout(location = 2) in vec4 a_colour;
uniform vec4 u_place;
uniform float u_ratio;
out vec4 v_colour;
void place(float opacity) {
  gl_Position = vec4(a_point * u_place.xy + u_place.zw, 0.0, 1.0);
  v_colour = vec4(a_colour.rgb, 1.0) * a_colour.a * opacity;
}`;

/** Covers the rectangle `u_area`, given as two corners in clip space. */
const QUAD = /* glsl */ `
uniform vec4 u_area;
out vec2 v_at;
void main() {
  v_at = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(mix(u_area.xy, u_area.zw, v_at), 0.0, 1.0);
}`;

export const SHADERS = {
  nodes: {
    vertex: /* glsl */ `${PLACED}
out vec2 v_disc;
void main() {
  float radius = a_amount * u_ratio;
  bool dust = radius < ${float(DUST_RADIUS)};
  place(dust ? ${float(Math.PI)} * radius * radius : 1.0);
  gl_PointSize = dust ? 1.0 : 2.0 * radius + 1.0;
  v_disc = vec2(dust ? 0.0 : radius + 0.5, u_ratio * clamp(${float(RIM.growth)} * (a_amount - ${float(RIM.from)}), 0.0, 1.0));
}`,
    fragment: /* glsl */ `
in vec4 v_colour;
in vec2 v_disc;
void main() {
  float inside = v_disc.x == 0.0 ? 1.0 : v_disc.x * (1.0 - 2.0 * length(gl_PointCoord - 0.5));
  float cover = clamp(inside, 0.0, 1.0);
  float rim = ${float(RIM_SHADE)} * (cover - clamp(inside - v_disc.y, 0.0, 1.0));
  colour = v_colour * vec4(vec3(cover - rim), cover);
}`,
  },
  lines: {
    vertex: `${PLACED} void main() { place(a_amount * u_ratio); }`,
    fragment: `in vec4 v_colour; void main() { colour = v_colour; }`,
  },
  strokes: {
    vertex: /* glsl */ `${PLACED}
layout(location = 3) in float a_across;
out vec2 v_across;
void main() {
  place(1.0);
  v_across = vec2(a_across, a_amount) * u_ratio;
}`,
    fragment: /* glsl */ `
in vec4 v_colour;
in vec2 v_across;
void main() {
  colour = v_colour * max(0.0, min(v_across.x + 0.5, v_across.y) - max(v_across.x - 0.5, -v_across.y));
}`,
  },
  exposure: {
    vertex: QUAD,
    fragment: /* glsl */ `
uniform highp sampler2D u_image;
uniform float u_gain;
void main() {
  vec4 sum = texelFetch(u_image, ivec2(gl_FragCoord.xy), 0);
  colour = sum * (${float(DARKEST_TONE)} * (1.0 - inversesqrt(1.0 + u_gain * sum.a)) / max(sum.a, 1e-9));
}`,
  },
  image: {
    vertex: QUAD,
    fragment: /* glsl */ `
in vec2 v_at;
uniform sampler2D u_image;
uniform float u_opacity;
void main() { colour = texture(u_image, v_at) * u_opacity; }`,
  },
} satisfies Record<string, ShaderPair>;
