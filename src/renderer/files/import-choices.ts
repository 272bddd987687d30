import type { Role, TableKind } from '../../core/graph/import-options';
import type { Choice } from '../controls/choice';

export const KIND_NAMES: Record<TableKind, string> = {
  edges: 'Edges',
  nodes: 'Nodes',
  both: 'Nodes and edges',
  matrix: 'An adjacency matrix',
  neighbours: 'Lists of neighbours',
};

export const ROLE_NAMES: Record<Role, string> = {
  source: 'Source',
  target: 'Target',
  weight: 'Weight',
  direction: 'Direction',
  id: 'Id',
  label: 'Label',
  x: 'X',
  y: 'Y',
  size: 'Size',
  colour: 'Colour',
  ends: 'Both ends',
  'source-label': 'Source’s label',
  'target-label': 'Target’s label',
};

export const SEPARATORS: Choice<string>[] = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: ' ', label: 'Spaces' },
  { value: '|', label: 'Bar' },
];

export const DECIMALS: Choice<'.' | ',' | undefined>[] = [
  { value: undefined, label: 'Automatic' },
  { value: '.', label: 'Point, as in 1.5' },
  { value: ',', label: 'Comma, as in 1,5' },
];

export const HEADERS: Choice<boolean>[] = [
  { value: true, label: 'Column names' },
  { value: false, label: 'Data' },
];

export const DIRECTIONS: Choice<boolean | undefined>[] = [
  { value: undefined, label: 'As the file says' },
  { value: true, label: 'Directed' },
  { value: false, label: 'Undirected' },
];

export const ENCODINGS: Choice<string | undefined>[] = [
  { value: undefined, label: 'Automatic' },
  { value: 'utf-8', label: 'UTF-8' },
  { value: 'utf-16le', label: 'UTF-16' },
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'gb18030', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'euc-kr', label: 'Korean' },
];

export const NODE_IDS: Choice<0 | 1 | undefined>[] = [
  { value: undefined, label: 'In a column' },
  { value: 0, label: 'Row numbers from 0' },
  { value: 1, label: 'Row numbers from 1' },
];
