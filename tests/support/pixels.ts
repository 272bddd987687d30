const BLOCKS = 32;

/** The middle of the pixels that have a colour, give or take rounding, and how many they are. */
export function centreOf({ width, data }, hex) {
  const wanted = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 255 || wanted.some((byte, channel) => Math.abs(data[at + channel] - byte) > 2)) continue;
    x += ((at / 4) % width) + 0.5;
    y += Math.floor(at / 4 / width) + 0.5;
    count++;
  }
  return count === 0 ? undefined : { x: x / count, y: y / count, count };
}

function blockColours({ width, height, data }) {
  const sums = new Float64Array(4 * BLOCKS * BLOCKS);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = 4 * (Math.floor((y * BLOCKS) / height) * BLOCKS + Math.floor((x * BLOCKS) / width));
      for (let channel = 0; channel < 3; channel++) sums[block + channel] += data[4 * (y * width + x) + channel];
      sums[block + 3]++;
    }
  }
  return sums.map((sum, at) => sum / sums[at | 3]).filter((_, at) => at % 4 < 3);
}

/** How far two opaque pictures of any sizes differ, out of 255, in the mean colours of a grid of blocks. */
export function pictureDifference(a, b) {
  const others = blockColours(b);
  const gaps = blockColours(a).map((value, at) => Math.abs(value - others[at]));
  return { mean: gaps.reduce((sum, gap) => sum + gap) / gaps.length, worst: Math.max(...gaps) };
}
