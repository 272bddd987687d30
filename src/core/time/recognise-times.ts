import { isMissingWord } from '../graph/column-inference';
import { isNumeric, type Column, type TextColumn, type TimeFormat } from '../graph/columns';
import { EDGE_ID, LABEL, WEIGHT, type Graph } from '../graph/graph';
import { textAt, textCount } from '../graph/text-list';
import { dayAt } from './date-text';
import { SPELLS, spellsOf } from './spells';
import { asTime } from './time-column';
import { instantOf } from './time-format';

const TIME_WORD =
  /^(\w*(time|date|stamp)s?|t|ts|dt|utc|unix|epoch|when|day|month|start|end|begin|since|until|created|updated|modified|posted|published|sent|seen|joined|born|died|birth|birthday|dob|datum|zeit\w*|fecha|data|jour)$/;
const YEAR_WORD = /^(\w*year|yr|jahr|année|annee|año|ano|anno|born|died|founded|published|released)$/;
/** What counts or names something, as "time_id" and "date_count" do, or is a length of time. */
const OTHER_WORD =
  /^(ids?|key|code|index|no|num|number|count|total|sum|amount|price|size|bytes|per|pos|position|node|duration|elapsed|latency|delay|diff|delta|runtime|uptime|lifetime|cpu|candidates?|mandates?|updates)$/;
/** Too vague to show by themselves that a large number is a time: genes start and end too. */
const VAGUE_NAME = /^(start|end|begin|data|sent|seen)$/;
const STEP_NAME = /^(time ?(stamp|step|point|slice)|snapshot)$/;
/** The names of columns that were given none. */
const NO_NAME = /^(column|col|field|v|x)? ?\d+$/;

const UNIX_UNITS = [
  ['seconds', 1],
  ['milliseconds', 1e3],
  ['microseconds', 1e6],
  ['nanoseconds', 1e9],
] as const;
/** In seconds: 1973 to 2100 where the name says that it is a time, and 1995 to 2036 where only the values do. */
const NAMED_SPAN = [1e8, 4.1e9];
const UNNAMED_SPAN = [7.9e8, 2.1e9];
const YEARS = [1000, 2200];
/** As spreadsheets count days: 1950 to 2060. Many quantities lie there too, so the name must say date. */
const SERIAL_SPAN = [18_264, 58_441];
const DATE_WORD = /^(dates?|datum|fecha|dob)$/;

const SAMPLED_TEXTS = 2000;
/** A column of dates may have this share of other words, such as "unknown", and always one. */
const STRAY_SHARE = 0.02;

type Notice = (text: string) => void;

/** Marks the attributes that hold times. No value changes, so a wrong guess loses nothing. */
export function withTimesRecognised(graph: Graph, notice?: Notice): Graph {
  const recognise = (columns: readonly Column[], ofEdges: boolean): Column[] =>
    columns.map((column) => withTimeRecognised(column, ofEdges, notice));
  return {
    ...graph,
    nodeColumns: recognise(graph.nodeColumns, false),
    edgeColumns: recognise(graph.edgeColumns, true),
  };
}

export function withTimeRecognised(column: Column, ofEdges: boolean, notice?: Notice): Column {
  if (column.time || column.type === 'boolean' || 'origin' in column) return column;
  if (column.type === 'json')
    return column.name === SPELLS && boundsIn(column).length > 0 ? asTime(column, likeliestFormat(column)) : column;
  if ([LABEL, EDGE_ID, WEIGHT].includes(column.name)) return column;
  const words = wordsIn(column.name);
  if (words.some((word) => OTHER_WORD.test(word))) return column;
  const format = isNumeric(column)
    ? formatOfNumbers(column.values, words, ofEdges)
    : formatOfTexts(column, words, notice);
  return format ? asTime(column, format) : column;
}

/** The format that suits a column which the user says holds times. */
export function likeliestFormat(column: Column): TimeFormat {
  if (column.type === 'json') {
    const values = Float64Array.from(boundsIn(column), Number);
    return values.some(Number.isNaN) ? 'date' : likeliestFormat({ name: column.name, type: 'number', values });
  }
  const found = isNumeric(column)
    ? formatOfNumbers(column.values, ['year', 'date'], false)
    : column.type === 'text' && formatOfTexts(column, ['date']);
  return found || (isNumeric(column) ? 'steps' : 'date');
}

/** The least and greatest of a column of numbers, or a sample of the texts or of the spells' starts and ends. */
export function boundsIn(column: Column): (string | number)[] {
  if (isNumeric(column)) return extentBesideZero(column.values).filter(Number.isFinite);
  if (column.type === 'boolean') return [];
  const texts = sampledTexts(column);
  if (column.type === 'text') return texts;
  return texts
    .flatMap((json) => spellsOf(json) ?? [])
    .flatMap(([start, end]) => [start, end].filter((bound) => bound !== null));
}

function wordsIn(name: string): string[] {
  return (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

function formatOfNumbers(values: Float64Array, words: string[], ofEdges: boolean): TimeFormat | undefined {
  const name = words.join(' ');
  const isNamed = words.some((word) => TIME_WORD.test(word)) && !words.every((word) => VAGUE_NAME.test(word));
  const isYear = words.some((word) => YEAR_WORD.test(word));
  if (!isNamed && !isYear && !(ofEdges && (NO_NAME.test(name) || STEP_NAME.test(name)))) return undefined;
  const [min, max] = extentBesideZero(values);
  if (min > max) return undefined;
  if (isYear && min >= YEARS[0] && max <= YEARS[1] && values.every((value) => !(value % 1))) return 'years';
  if (isNamed && min >= 1e4 * YEARS[0] && max <= 1e4 * YEARS[1] && values.every(isDigitsOfDate)) return 'digits';
  if (words.some((word) => DATE_WORD.test(word)) && min >= SERIAL_SPAN[0] && max <= SERIAL_SPAN[1]) return 'serial';
  const [least, most] = isNamed ? NAMED_SPAN : UNNAMED_SPAN;
  const unit = UNIX_UNITS.find(([, perSecond]) => min >= least * perSecond && max <= most * perSecond);
  if (unit && (isNamed || !isYear)) return unit[0];
  return ofEdges && STEP_NAME.test(name) ? 'steps' : undefined;
}

/** Many programs write 0 for a time that they do not know. */
function extentBesideZero(values: Float64Array): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 0) continue;
    if (values[row] < min) min = values[row];
    if (values[row] > max) max = values[row];
  }
  return [min, max];
}

function isDigitsOfDate(value: number): boolean {
  return !value || !Number.isNaN(dayAt(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100));
}

function formatOfTexts(column: TextColumn, words: string[], notice?: Notice): TimeFormat | undefined {
  const texts = sampledTexts(column);
  const isNamed = words.some((word) => TIME_WORD.test(word));
  // Nanoseconds have more digits than a number holds, so they come as text.
  if (texts.every((text) => /^\d+(\.\d+)?$/.test(text)))
    return formatOfNumbers(Float64Array.from(texts, Number), words, false);
  // With no name to vouch for it, 2004-05 may be a season and 1.2.10 a version.
  const candidates = isNamed
    ? texts
    : texts.filter((text) => /\d{4}.*\d.*\D.*\d|\d\D.*\D\d{4}|^\d+\/\d+\/\d/.test(text));
  const [plain, dayFirst, monthFirst] = (['date', 'day-first', 'month-first'] as const).map(
    (format) => candidates.filter((text) => isLikelyInstant(instantOf(format, text))).length,
  );
  const most = Math.max(dayFirst, monthFirst);
  if (most <= texts.length / 2 || texts.length - most > 1 + STRAY_SHARE * texts.length) return undefined;
  if (plain === most) return 'date';
  if (dayFirst !== monthFirst) return dayFirst > monthFirst ? 'day-first' : 'month-first';
  // No country writes the month first with points.
  if (texts.some((text) => /^\d+\.\d+\./.test(text))) return 'day-first';
  notice?.(`The dates in "${column.name}" could be read either way, and were read with the month first.`);
  return 'month-first';
}

function isLikelyInstant(instant: number): boolean {
  return instant >= dayAt(YEARS[0], 1, 1) && instant < dayAt(1e4, 1, 1);
}

function sampledTexts({ texts }: TextColumn): string[] {
  const count = textCount(texts);
  const length = Math.min(count, SAMPLED_TEXTS);
  const sample = Array.from({ length }, (_, at) => textAt(texts, Math.floor((at * count) / length)).trim());
  return sample.filter((text) => !isMissingWord(text) && text !== 'NaT');
}
