declare module 'unbzip2-stream/lib/bzip2' {
  type Bits = (count: number | null) => number;
  const bzip2: {
    /** Returns the level, from 1 to 9. */
    header(bits: Bits): number;
    /** Unpacks one block. Returns the stream's checksum so far, or null at its end. */
    decompress(
      bits: Bits,
      write: (byte: number) => void,
      work: Int32Array,
      size: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}
