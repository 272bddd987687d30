import type Sigma from 'sigma';
import { paintShapes, shapesBehind } from '../../core/scene/draw/outline-shapes';
import type { Projection } from '../../core/scene/view/projection';
import { FlatLayer } from './flat-layer';

/** The land and its borders, behind the graph. */
export class Ground {
  private readonly layer: FlatLayer;
  private painted?: Projection;

  constructor(sigma: Sigma) {
    this.layer = new FlatLayer(sigma, 'ground', 'beforeLayer');
  }

  paint(projection: Projection | undefined): void {
    if (projection === this.painted) return;
    this.painted = projection;
    if (!projection?.scene.map) return this.layer.hide();
    this.layer.clear(projection);
    paintShapes(this.layer.context, shapesBehind(projection), (path) => new Path2D(path));
  }
}
