import type { SKRSContext2D } from '@napi-rs/canvas';
import { hexOf, opacityOf } from '../../core/scene/colour/colour';
import { ANCHOR, anchorRadius, anchorsOf } from '../../core/scene/labels/labels';
import { fontOf, paintLabels, TEXT_DROP } from '../../core/scene/labels/paint-labels';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import { screenX, screenY } from '../../core/scene/view/projection';
import type { Stroke } from '../../core/scene/draw/strokes';
import type { Figure } from './figure';
import { labelFamily } from './fonts';
import { MUTED_OPACITY, type LegendMark } from './legend-layout';

export function paintStroke(context: SKRSContext2D, { colour, width, path, arrow }: Stroke): void {
  context.strokeStyle = context.fillStyle = hexOf(colour);
  context.globalAlpha = opacityOf(colour);
  context.lineWidth = width;
  context.beginPath();
  context.moveTo(path[0], path[1]);
  if (path.length === 4) context.lineTo(path[2], path[3]);
  else context.bezierCurveTo(path[2], path[3], path[4], path[5], path[6], path[7]);
  context.stroke();
  if (!arrow) return;
  context.beginPath();
  for (let at = 0; at < arrow.length; at += 2) context.lineTo(arrow[at], arrow[at + 1]);
  context.fill();
}

/** All that lies above the nodes. */
export function paintLettering(context: SKRSContext2D, { view, labels, legend, legendScale }: Figure): void {
  const { theme, nodes } = view.scene;
  for (const node of anchorsOf(view, labels)) {
    paintDisc(context, screenX(view, node), screenY(view, node), anchorRadius(view, node), THEME_COLOURS[theme].text);
    paintDisc(
      context,
      screenX(view, node),
      screenY(view, node),
      anchorRadius(view, node) - ANCHOR.ring,
      hexOf(nodes.colours[node]),
    );
  }
  paintLabels(context, labels, theme, labelFamily());
  context.translate(view.width, 0);
  context.scale(legendScale, legendScale);
  for (const mark of legend.marks) paintLegendMark(context, mark, THEME_COLOURS[theme].text);
}

function paintDisc(context: SKRSContext2D, x: number, y: number, radius: number, colour: string): void {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function paintLegendMark(context: SKRSContext2D, mark: LegendMark, textColour: string): void {
  context.globalAlpha = mark.kind === 'text' && mark.muted ? MUTED_OPACITY : 1;
  if (mark.kind === 'text') {
    context.fillStyle = textColour;
    context.font = fontOf(mark.size, labelFamily());
    return context.fillText(mark.text, mark.x, mark.y + TEXT_DROP * mark.size);
  }
  if (mark.kind === 'swatch') context.fillStyle = mark.colour;
  else {
    const gradient = context.createLinearGradient(mark.x, 0, mark.x + mark.width, 0);
    mark.stops.forEach((colour, stop) => gradient.addColorStop(stop / (mark.stops.length - 1), colour));
    context.fillStyle = gradient;
  }
  context.beginPath();
  context.roundRect(mark.x, mark.y - mark.height / 2, mark.width, mark.height, mark.height / 2);
  context.fill();
}
