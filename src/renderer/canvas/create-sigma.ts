import Graph from 'graphology';
import Sigma from 'sigma';
import { layerFill, sdfCircle } from 'sigma/rendering';

/** Throws where there is no WebGL 2. Its graph is for markers, in a unit square that the camera's ratio 1 shows whole. */
export function createSigma(container: HTMLElement): Sigma {
  const sigma: Sigma = new Sigma(new Graph(), container, {
    primitives: { nodes: { shapes: [sdfCircle()], layers: [layerFill()] } },
    styles: {
      nodes: {
        x: { attribute: 'x' },
        y: { attribute: 'y' },
        size: { attribute: 'size' },
        color: { attribute: 'color' },
        zIndex: { attribute: 'zIndex' },
      },
    },
    settings: {
      allowInvalidContainer: true,
      stagePadding: 0,
      itemSizesReference: 'screen',
      zoomToSizeRatioFunction: () => 1,
      renderLabels: false,
      enableCameraRotation: false,
      enableCameraMouseRotation: false,
      zoomingRatio: 1.5,
      minCameraRatio: 1e-5,
      maxCameraRatio: 30,
      // Nodes are picked from the typed arrays, so sigma's picking image may as well be tiny.
      pickingDownSizingRatio: 64,
    },
  });
  return sigma.setCustomBBox({ x: [0, 1], y: [0, 1] });
}
