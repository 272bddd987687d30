const LATITUDE = /^(lat|latitud[eo]?|latitudine|breite|breitengrad|breedtegraad|широта|纬度|緯度|위도)$/;
const LONGITUDE = /^(lon|lng|long|longitud[eo]?|longitudine|länge|längengrad|lengtegraad|долгота|经度|経度|經度|경도)$/;

/** The columns whose names say that they hold longitude and latitude. Of several pairs, it is the first. */
export function geographicNames(names: readonly string[]): { x: string; y: string } | undefined {
  const longitudes = names.map((name) => restOf(name, LONGITUDE));
  for (const y of names) {
    const rest = restOf(y, LATITUDE);
    if (rest !== undefined && longitudes.includes(rest)) return { x: names[longitudes.indexOf(rest)], y };
  }
  return undefined;
}

/** The other words of a name that has this word. They match in a pair, as in `stop_lat` and `stop_lon`. */
function restOf(name: string, word: RegExp): string | undefined {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}]+/u);
  const rest = words.filter((each) => !word.test(each));
  // A single letter is a point of the compass, as in "lat (°N)".
  return rest.length < words.length ? rest.filter((each) => each.length > 1).join(' ') : undefined;
}
