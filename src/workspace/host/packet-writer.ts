import type { ArrayMark, ArrayName, Message, NumberMark, Packet } from '../protocol';

const ID_BYTES = 4;
const PIECE_BYTES = 2 * 2 ** 20;

/** Cuts a message into packets, as `protocol/wire.ts` describes. */
export function* packetsOf(message: Message): Generator<Packet> {
  const arrays: Uint8Array[] = [];
  yield JSON.stringify(message, (_, value: unknown): ArrayMark | NumberMark | unknown => {
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    if (!ArrayBuffer.isView(value)) return value;
    arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return { $array: value.constructor.name as ArrayName, length: (value as Uint8Array).length };
  });
  if (!('id' in message)) return;
  for (const bytes of arrays) {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      yield piece(message.id, bytes.subarray(at, at + PIECE_BYTES));
  }
}

function piece(id: number, bytes: Uint8Array): Uint8Array {
  const packet = new Uint8Array(ID_BYTES + bytes.length);
  new DataView(packet.buffer).setUint32(0, id, true);
  packet.set(bytes, ID_BYTES);
  return packet;
}
