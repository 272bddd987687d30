import * as v from 'valibot';
import type { Filter } from '../../core/analysis/filter';
import { BACKENDS } from '../../core/layout/options';
import type { ParameterValues } from '../../core/parameters';
import type { PassChoice } from '../../core/passes/pass-table';
import type { Appearance } from '../../core/scene/model/appearance';
import type { Camera } from '../../core/scene/model/camera';
import { SVG_EDGE_FORMS, type PictureOptions } from '../../core/scene/picture-options';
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

/** Loose, since the labels go back just as the canvas gave them. */
const label = v.looseObject({
  ...{ left: finite, top: finite, right: finite, bottom: finite },
  anchor: v.picklist(['start', 'middle', 'end']),
  size: v.pipe(side, v.maxValue(1000)),
  text: v.string(),
  lines: v.array(v.string()),
  ...{ node: v.optional(count), group: v.optional(count), colour: v.optional(count) },
});

export const picture: v.GenericSchema<unknown, PictureOptions> = v.partial(
  v.object({
    width: finite,
    height: finite,
    view: v.object({ camera, viewport: v.object({ width: side, height: side }), labels: v.optional(v.array(label)) }),
    selection: nodes,
    path: nodes,
    focus: nodes,
    misleading: v.boolean(),
    title: v.string(),
    caption: v.string(),
    legend: v.boolean(),
    fullLegend: v.boolean(),
    transparent: v.boolean(),
    edges: v.picklist(SVG_EDGE_FORMS),
    attributes: v.array(v.string()),
  }),
);
