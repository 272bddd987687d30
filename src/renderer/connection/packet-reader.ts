import type { ArrayMark, Message, NumberMark, Packet } from '../../workspace/protocol';

const ARRAY_TYPES = {
  Uint8Array,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};
const ID_BYTES = 4;

interface Incomplete {
  message: Message;
  /** What is still to be filled of each array, in order. */
  gaps: Uint8Array[];
}

/** Puts packets back together into messages, as the protocol's `wire.ts` describes. */
export function packetReader(deliver: (message: Message) => void): (packet: Packet) => void {
  const incomplete = new Map<number, Incomplete>();

  function readText(text: string): void {
    const { message, gaps } = parse(text);
    if (gaps.length && 'id' in message) incomplete.set(message.id, { message, gaps });
    else deliver(message);
  }

  function readPiece(packet: Uint8Array): void {
    const id = new DataView(packet.buffer, packet.byteOffset).getUint32(0, true);
    const waiting = incomplete.get(id);
    if (!waiting) return;
    const { message, gaps } = waiting;
    gaps[0].set(packet.subarray(ID_BYTES));
    gaps[0] = gaps[0].subarray(packet.length - ID_BYTES);
    if (!gaps[0].length) gaps.shift();
    if (gaps.length) return;
    incomplete.delete(id);
    deliver(message);
  }

  return (packet) => (typeof packet === 'string' ? readText(packet) : readPiece(packet));
}

function parse(text: string): Incomplete {
  const gaps: Uint8Array[] = [];
  const message = JSON.parse(text, (_, value: ArrayMark | NumberMark | null) => {
    if (typeof value !== 'object' || value === null) return value;
    if ('$number' in value) return Number(value.$number);
    if (!('$array' in value)) return value;
    const array = new ARRAY_TYPES[value.$array](value.length);
    if (array.length) gaps.push(new Uint8Array(array.buffer));
    return array;
  });
  return { message, gaps };
}
