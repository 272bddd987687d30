import * as v from 'valibot';
import type { Filter } from '../../core/analysis/filter';
import { BACKENDS } from '../../core/layout/options';
import type { ParameterValues } from '../../core/parameters';
import type { PassChoice } from '../../core/passes/pass-table';
import type { Appearance } from '../../core/scene/model/appearance';
import type { Camera } from '../../core/scene/model/camera';
import { SVG_EDGE_FORMS, type PictureOptions } from '../../core/scene/model/picture-options';
import { appearanceSchema } from '../../formats/project/appearance-schema';
import { cameraSchema, filterSchema, originSchema } from '../../formats/project/document-schema';

export const nothing = v.undefined();
/** Changes in a row with the same `gesture`, such as one drag of a slider, are one step of undo. */
export const gesture = v.optional(v.string());
export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const finite = v.pipe(v.number(), v.finite());
export const nodes = v.array(count);
export const subject = v.picklist(['nodes', 'edges']);
export const theme = v.picklist(['light', 'dark']);
export const backend = v.optional(v.picklist(BACKENDS));

/** What the window sends is held to the same shapes as a project file, so that whatever is accepted can be saved. */
export const appearance: v.GenericSchema<unknown, Appearance> = appearanceSchema;
export const camera: v.GenericSchema<unknown, Camera> = cameraSchema;
export const filter: v.GenericSchema<unknown, Filter> = filterSchema;
export const pass = v.pipe(
  originSchema,
  v.check((origin) => origin.kind !== 'file', 'Positions from a file cannot be run'),
) as v.GenericSchema<unknown, PassChoice>;

/** Whatever takes them holds them to its descriptor. */
export const parameters = v.optional(
  v.record(v.string(), v.union([finite, v.string(), v.boolean(), nodes])) as v.GenericSchema<unknown, ParameterValues>,
);

const side = v.pipe(finite, v.gtValue(0));

export const picture: v.GenericSchema<unknown, PictureOptions> = v.partial(
  v.object({
    width: finite,
    height: finite,
    view: v.object({ camera, viewport: v.object({ width: side, height: side }) }),
    focus: nodes,
    legend: v.boolean(),
    transparent: v.boolean(),
    edges: v.picklist(SVG_EDGE_FORMS),
  }),
);
