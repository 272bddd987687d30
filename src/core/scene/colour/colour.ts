/** Packs bytes as `Colours` holds them. */
export function packColour(red: number, green: number, blue: number, alpha = 255): number {
  return (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
}

/** Reads `#rgb`, `#rrggbb`, `#rrggbbaa` and `rgb(r, g, b)`. Anything else is grey. */
export function parseColour(css: string): number {
  const hex = /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(css)?.[1];
  const digits = hex?.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  const bytes = digits?.match(/../g)?.map((pair) => parseInt(pair, 16));
  const [red, green, blue, alpha] = bytes ??
    /^rgb\((\d+), (\d+), (\d+)\)$/.exec(css)?.slice(1).map(Number) ?? [128, 128, 128];
  return packColour(red, green, blue, alpha);
}

/** As `#rrggbb`, without its opacity. */
export function hexOf(colour: number): string {
  const rgb = ((colour & 0xff) << 16) | (colour & 0xff00) | ((colour >>> 16) & 0xff);
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

export function opacityOf(colour: number): number {
  return (colour >>> 24) / 255;
}

export function withOpacity(colour: number, opacity: number): number {
  return ((colour & 0xffffff) | (Math.round(255 * Math.min(1, opacity)) << 24)) >>> 0;
}

/** Half of each, byte by byte. */
export function mixColours(a: number, b: number): number {
  return ((a & b) + (((a ^ b) >>> 1) & 0x7f7f7f7f)) >>> 0;
}

/** Moves a share of the way to another colour, and keeps its own opacity. */
export function blendColours(from: number, to: number, share: number): number {
  const byteAt = (shift: number): number =>
    Math.round((1 - share) * ((from >>> shift) & 0xff) + share * ((to >>> shift) & 0xff));
  return packColour(byteAt(0), byteAt(8), byteAt(16), from >>> 24);
}

/** From Ottosson's Oklab in polar form, where equal steps look equal. The hue is in radians. */
export function colourFromOklch(lightness: number, chroma: number, hue: number): number {
  const a = chroma * Math.cos(hue);
  const b = chroma * Math.sin(hue);
  const long = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const medium = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const short = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  return packColour(
    srgbByte(4.07674 * long - 3.30771 * medium + 0.23097 * short),
    srgbByte(-1.26844 * long + 2.60976 * medium - 0.34132 * short),
    srgbByte(-0.0042 * long - 0.70342 * medium + 1.70761 * short),
  );
}

/** Lightness, green to red, and blue to yellow. Distance in this space is about the difference that an eye sees. */
export type Oklab = readonly [number, number, number];

export function oklabOf(colour: number): Oklab {
  const [red, green, blue] = [0, 8, 16].map((shift) => linearOf((colour >>> shift) & 0xff));
  const long = Math.cbrt(0.41222 * red + 0.53633 * green + 0.05145 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.28172 * green + 0.62998 * blue);
  return [
    0.21045 * long + 0.79362 * medium - 0.00407 * short,
    1.978 * long - 2.42859 * medium + 0.45059 * short,
    0.0259 * long + 0.78277 * medium - 0.80868 * short,
  ];
}

export function colourDistance(a: Oklab, b: Oklab): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

function linearOf(byte: number): number {
  return byte <= 10 ? byte / (255 * 12.92) : ((byte / 255 + 0.055) / 1.055) ** 2.4;
}

function srgbByte(linear: number): number {
  const light = Math.min(1, Math.max(0, linear));
  return Math.round(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055));
}
