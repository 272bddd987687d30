import { RIM_SHADE } from '../../../core/scene/colour/palettes';
import { RIM } from '../../../core/scene/view/projection';
import { apothemOf, SHAPES, type Shape } from '../../../core/scene/model/shapes';
import { SHAPE_STEP } from '../../../core/scene/draw/batches';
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

/** `outline` finds a node's `size` and its `form`, and `distance` tells how far out `at` lies toward its nearest side. */
function nodeShaders(outline: string, distance: string): ShaderPair {
  return {
    vertex: /* glsl */ `${PLACED}
flat out vec3 v_node;
flat out vec4 v_form;
void main() {
  ${outline}
  float radius = size * u_ratio;
  bool dust = radius < ${float(DUST_RADIUS)};
  place(dust ? ${float(Math.PI)} * radius * radius : 1.0);
  float side = dust ? 1.0 : 2.0 * form.w * radius + 1.0;
  gl_PointSize = side;
  float rim = u_ratio * clamp(${float(RIM.growth)} * (size - ${float(RIM.from)}), 0.0, 1.0);
  v_node = dust ? vec3(0.0, 1.0, 0.0) : vec3(side, form.z * radius + 0.5, rim);
  v_form = form;
}`,
    fragment: /* glsl */ `
in vec4 v_colour;
flat in vec3 v_node;
flat in vec4 v_form;
void main() {
  vec2 at = v_node.x * (gl_PointCoord - 0.5);
  float inside = v_node.y - ${distance};
  float cover = clamp(inside, 0.0, 1.0);
  float rim = ${float(RIM_SHADE)} * (cover - clamp(inside - v_node.z, 0.0, 1.0));
  colour = v_colour * vec4(vec3(cover - rim), cover);
}`,
  };
}

/** The angle that a side takes up, the way that one faces, the apothem and the reach. A circle passes for a polygon of many sides. */
function formOf({ sides, turn, reach }: Shape, shape: number): string {
  const sector = (2 * Math.PI) / (sides || 360);
  return `vec4(${[sector, turn + (sector - Math.PI) / 2, apothemOf(shape), reach].map(float).join(', ')})`;
}

export const SHADERS = {
  // Software WebGL would pay for shapes in every pixel of every node, so discs have a program of their own.
  nodes: nodeShaders('float size = a_amount; vec4 form = vec4(1.0);', 'length(at)'),
  shapedNodes: nodeShaders(
    /* glsl */ `float shape = floor(a_amount / ${float(SHAPE_STEP)});
  float size = a_amount - ${float(SHAPE_STEP)} * shape;
  vec4 form = vec4[](${SHAPES.map(formOf).join(', ')})[int(shape)];`,
    'length(at) * cos(v_form.x * (fract((atan(at.y, at.x + 1e-6) - v_form.y) / v_form.x + 0.5) - 0.5))',
  ),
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
