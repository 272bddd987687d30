import * as v from 'valibot';

// Objects are loose, so that a field which is added to the document later is kept rather than dropped.
export const { looseObject: object, literal, optional, picklist, string, boolean } = v;

export const finite = v.pipe(v.number(), v.finite());
export const whole = v.pipe(v.number(), v.safeInteger());
export const index = v.pipe(whole, v.minValue(0));
export const indices = v.array(index);

export const bytes = v.instance(Uint8Array);
export const words = v.instance(Uint32Array);
export const floats = v.instance(Float32Array);
export const texts = object({ bytes, offsets: words });
