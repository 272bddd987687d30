// The outlines are Natural Earth's at 1:50 million, which are in the public domain.
import { geoStream, type GeoPermissibleObjects, type GeoProjection } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import world from 'world-atlas/countries-50m.json';
import type { BaseMap, Outlines } from '../scene/model/outlines';
import { projectorFor, type MapProjection } from './map-projection';

export function baseMapFor(projection: MapProjection): BaseMap {
  const projector = projectorFor(projection);
  const borders = mesh(world, world.objects.countries, (a, b) => a !== b);
  return { land: outlinesOf(feature(world, world.objects.land), projector), borders: outlinesOf(borders, projector) };
}

function outlinesOf(shape: GeoPermissibleObjects, projector: GeoProjection): Outlines {
  const points: number[] = [];
  const ends: number[] = [];
  const ignore = (): void => {};
  const collector = {
    point: (x: number, y: number) => void points.push(x, y),
    lineEnd: () => void ends.push(points.length),
    lineStart: ignore,
    polygonStart: ignore,
    polygonEnd: ignore,
  };
  geoStream(shape, projector.stream(collector));
  return { points: Float32Array.from(points), ends: Uint32Array.from(ends) };
}
