import { joinBytes } from './encoding';

/** Pieces of a stream as one run of bytes. Only a slice that spans pieces is copied. */
export class ByteQueue {
  length = 0;
  private readonly pieces: Uint8Array[] = [];

  push(piece: Uint8Array): void {
    this.pieces.push(piece);
    this.length += piece.length;
  }

  slice(from: number, to: number): Uint8Array {
    let start = 0;
    return joinBytes(
      this.pieces.map((piece) => {
        const within = piece.subarray(Math.max(from - start, 0), Math.max(to - start, 0));
        start += piece.length;
        return within;
      }),
    );
  }

  /** Takes that many bytes off the front. */
  shift(count: number): Uint8Array {
    const taken = this.slice(0, count);
    this.length -= count;
    let whole = 0;
    while (whole < this.pieces.length && this.pieces[whole]!.length <= count) {
      count -= this.pieces[whole++]!.length;
    }
    this.pieces.splice(0, whole);
    if (count > 0) this.pieces[0] = this.pieces[0]!.subarray(count);
    return taken;
  }
}
