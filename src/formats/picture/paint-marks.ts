import { Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { hexOf, opacityOf } from '../../core/scene/colour/colour';
import { paintShapes } from '../../core/scene/draw/outline-shapes';
import { apothemOf, cornersOf } from '../../core/scene/model/shapes';
import { fontFor } from './fonts';
import type { HaloMark, Mark, RampMark, StrokeMark, SymbolMark, TextMark } from './marks';

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;

/** `opacity` multiplies the mark's own. */
export function paintMark(context: SKRSContext2D, mark: Mark, opacity = 1): void {
  if (mark.kind === 'outline') return paintShapes(context, [mark], (path) => new Path2D(path));
  context.globalAlpha =
    opacity * (mark.kind === 'ramp' ? 1 : 'opacity' in mark ? mark.opacity : opacityOf(mark.colour));
  if (mark.kind === 'stroke') paintStroke(context, mark);
  else if (mark.kind === 'symbol') paintSymbol(context, mark);
  else if (mark.kind === 'ramp') paintRamp(context, mark);
  else paintText(context, mark);
}

export function setTextStyle(context: SKRSContext2D, { text, size, anchor }: TextMark | HaloMark): void {
  context.font = fontFor(text, size);
  context.textAlign = ALIGNMENTS[anchor];
}

export function setHaloStyle(context: SKRSContext2D, { colour, halo }: HaloMark): void {
  context.strokeStyle = colour;
  context.lineWidth = halo;
  context.lineJoin = 'round';
}

function paintText(context: SKRSContext2D, mark: TextMark | HaloMark): void {
  setTextStyle(context, mark);
  if (mark.kind === 'halo') {
    setHaloStyle(context, mark);
    context.strokeText(mark.text, mark.x, mark.y);
  } else {
    context.fillStyle = mark.colour;
    context.fillText(mark.text, mark.x, mark.y);
  }
}

function paintStroke(context: SKRSContext2D, { colour, width, path, arrow }: StrokeMark): void {
  context.strokeStyle = context.fillStyle = hexOf(colour);
  context.lineWidth = width;
  context.beginPath();
  context.moveTo(path[0], path[1]);
  if (path.length === 4) context.lineTo(path[2], path[3]);
  else context.bezierCurveTo(path[2], path[3], path[4], path[5], path[6], path[7]);
  context.stroke();
  if (!arrow) return;
  tracePolygon(context, arrow);
  context.fill();
}

function paintSymbol(context: SKRSContext2D, { x, y, radius, shape, colour, rim }: SymbolMark): void {
  const inner = radius - (rim?.width ?? 0) / 2 / apothemOf(shape);
  const corners = cornersOf(shape, x, y, inner);
  if (corners.length > 0) tracePolygon(context, corners);
  else {
    context.beginPath();
    context.arc(x, y, inner, 0, 2 * Math.PI);
    context.closePath();
  }
  context.fillStyle = hexOf(colour);
  context.fill();
  if (!rim) return;
  context.strokeStyle = hexOf(rim.colour);
  context.lineWidth = rim.width;
  context.lineJoin = 'miter';
  context.stroke();
}

function paintRamp(context: SKRSContext2D, { x, y, width, height, stops }: RampMark): void {
  const gradient = context.createLinearGradient(x, 0, x + width, 0);
  stops.forEach((colour, stop) => gradient.addColorStop(stop / (stops.length - 1), colour));
  context.fillStyle = gradient;
  context.beginPath();
  context.roundRect(x, y, width, height, height / 2);
  context.fill();
}

function tracePolygon(context: SKRSContext2D, corners: number[]): void {
  context.beginPath();
  for (let at = 0; at < corners.length; at += 2) context.lineTo(corners[at], corners[at + 1]);
  context.closePath();
}
