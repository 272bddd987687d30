import type { TimeFormat } from '../graph/columns';
import type { Subject, Timing, TimeWindow } from './time-window';

export interface TimedColumn {
  name: string;
  type: string;
  time?: TimeFormat;
}

/** One way of placing a graph in time. */
export interface TimelineChoice extends Pick<TimeWindow, Subject> {
  label: string;
}

/** The words that pair the start of something with its end, as in start_date and end_date. */
const BOUNDS = [
  ['start', 'end'],
  ['begin', 'end'],
  ['start', 'stop'],
  ['from', 'to'],
  ['from', 'until'],
  ['since', 'until'],
  ['first', 'last'],
  ['onset', 'terminus'],
  ['born', 'died'],
  ['birth', 'death'],
];

/** GEXF's names for when an item exists. */
const LIFETIME = { at: 'timestamp', start: 'start', end: 'end', spells: 'spells' };

/** The ways in which the attributes place the graph in time, likeliest first. */
export function timelineChoices(columns: Record<Subject, readonly TimedColumn[]>): TimelineChoice[] {
  const [edges, nodes] = [columns.edges, columns.nodes].map((list) => list.filter(({ time }) => time));
  const lifetimes = { nodes: lifetimeIn(nodes), edges: lifetimeIn(edges) };
  const both = lifetimes.nodes && lifetimes.edges && [{ label: 'When nodes and edges exist', ...lifetimes }];
  const of = (subject: Subject, list: TimedColumn[]): TimelineChoice[] =>
    timingsIn(list, lifetimes[subject]).map((timing) => ({
      label: `${subject === 'edges' ? 'Edges' : 'Nodes'}: ${Object.values(timing).join(', ')}`,
      [subject]: timing,
    }));
  return [...(both ?? []), ...of('edges', edges), ...of('nodes', nodes)];
}

function lifetimeIn(columns: TimedColumn[]): Timing | undefined {
  const found = Object.entries(LIFETIME).flatMap(([part, wanted]) => {
    const column = columns.find(({ name, type }) =>
      part === 'spells' ? type === 'json' : name.toLowerCase() === wanted,
    );
    return column ? [[part, column.name]] : [];
  });
  return found.length > 0 ? (Object.fromEntries(found) as Timing) : undefined;
}

function timingsIn(columns: TimedColumn[], lifetime: Timing | undefined): Timing[] {
  const moments = columns.filter(({ type }) => type !== 'json').map(({ name }) => name);
  const pairs = moments.flatMap((start) => {
    const partners = BOUNDS.map(([first, last]) => start.toLowerCase().replace(first, last));
    const end = moments.find((name) => name !== start && partners.includes(name.toLowerCase()));
    return end === undefined ? [] : [{ start, end }];
  });
  const all = [...(lifetime ? [lifetime] : []), ...pairs, ...moments.map((at) => ({ at }))];
  return [...new Map(all.map((timing) => [JSON.stringify(timing), timing])).values()];
}

/** That of the first of its attributes that holds times. */
export function formatOfTimeline(
  columns: Record<Subject, readonly TimedColumn[]>,
  timeline: Pick<TimeWindow, Subject>,
): TimeFormat | undefined {
  return (['edges', 'nodes'] as const)
    .flatMap((subject) => columns[subject].filter(({ name }) => Object.values(timeline[subject] ?? {}).includes(name)))
    .find(({ time }) => time)?.time;
}
