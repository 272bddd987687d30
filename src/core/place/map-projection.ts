import { geoEqualEarth, geoMercator, type GeoProjection } from 'd3-geo';

export type ProjectionName = 'mercator' | 'equal-earth';

/** How a layer's positions follow from latitude and longitude. */
export interface MapProjection {
  readonly name: ProjectionName;
  /** The longitude in the middle of the map. */
  readonly meridian: number;
}

/** Mercator's map has no end, so it is cut where it is square. */
export const LAST_MERCATOR_LATITUDE = 85.05;

/** North is up, as in all positions, and a degree along the equator is about one unit. */
export function projectorFor({ name, meridian }: MapProjection): GeoProjection {
  return (name === 'mercator' ? geoMercator() : geoEqualEarth())
    .rotate([-meridian, 0])
    .scale(180 / Math.PI)
    .translate([0, 0])
    .reflectY(true)
    .precision(0.02);
}
