// The bytes of a saved block: a 4-byte length, that much JSON, and then the typed arrays that the JSON points to.

const ARRAY_TYPES = { u8: Uint8Array, i32: Int32Array, f64: Float64Array }
type ArrayName = keyof typeof ARRAY_TYPES
const ARRAY_NAMES = Object.keys(ARRAY_TYPES) as ArrayName[]

export function pack(value: unknown): Uint8Array {
  const tail: Uint8Array[] = []
  let size = 0
  const json = JSON.stringify(value, (_, item) => {
    if (item === Infinity) return { $: 'infinity' }
    if (!ArrayBuffer.isView(item)) return item
    tail.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength))
    const name = ARRAY_NAMES.find((candidate) => item instanceof ARRAY_TYPES[candidate])
    return { $: name, from: size, to: (size += item.byteLength) }
  })
  const head = new TextEncoder().encode(json)
  const bytes = new Uint8Array(4 + head.length + size)
  new DataView(bytes.buffer).setUint32(0, head.length, true)
  let at = 4
  for (const piece of [head, ...tail]) {
    bytes.set(piece, at)
    at += piece.length
  }
  return bytes
}

export function unpack<T>(bytes: Uint8Array): T {
  const start = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true)
  return JSON.parse(new TextDecoder().decode(bytes.subarray(4, start)), (_, item) => {
    if (!item?.$) return item
    if (item.$ === 'infinity') return Infinity
    const copy = new Uint8Array(bytes.subarray(start + item.from, start + item.to))
    return new ARRAY_TYPES[item.$ as ArrayName](copy.buffer)
  })
}
