// A browser offers SharedArrayBuffer only to isolated pages; elsewhere plain memory serves.
function allocate(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === 'function'
    ? new SharedArrayBuffer(bytes)
    : new ArrayBuffer(bytes);
}

/** Zeros that other threads can read without a copy. */
export function sharedInt32(length: number): Int32Array {
  return new Int32Array(allocate(4 * length));
}

/** Zeros that other threads can read without a copy. */
export function sharedFloat64(length: number): Float64Array {
  return new Float64Array(allocate(8 * length));
}
