const SMALL = 20

let spare = new Int32Array(0)
let bucketOf = new Int32Array(0)
const countsAtDepth: Int32Array[] = []

/**
 * Sorts the first `end` items by `key[item]`, stably. It is the search's hottest loop, and a bucket sort
 * does it in linear time where a comparison sort would not. Keys must be finite.
 */
export function sortByKey(items: Int32Array, key: Float64Array, end = items.length): void {
  if (spare.length < end) {
    spare = new Int32Array(2 * end)
    bucketOf = new Int32Array(2 * end)
  }
  if (end > SMALL) distribute(items, key, 0, end, 0)
  for (let i = 1; i < end; i++) {
    const item = items[i]
    const value = key[item]
    let at = i
    for (; at > 0 && key[items[at - 1]] > value; at--) items[at] = items[at - 1]
    items[at] = item
  }
}

/** Orders the items but for short runs, which the insertion sort finishes. */
function distribute(items: Int32Array, key: Float64Array, start: number, end: number, depth: number): void {
  let least = Infinity
  let most = -Infinity
  for (let i = start; i < end; i++) {
    const value = key[items[i]]
    if (value < least) least = value
    if (value > most) most = value
  }
  const buckets = end - start
  const scale = (buckets - 1) / (most - least)
  if (scale === Infinity) return
  if (!(countsAtDepth[depth]?.length > buckets)) countsAtDepth[depth] = new Int32Array(2 * buckets)
  const next = countsAtDepth[depth].fill(0, 0, buckets + 1)
  for (let i = start; i < end; i++) {
    const bucket = ((key[(spare[i] = items[i])] - least) * scale) | 0
    bucketOf[i] = bucket
    next[bucket + 1]++
  }
  let fullest = 0
  next[0] = start
  for (let bucket = 1; bucket <= buckets; bucket++) {
    if (next[bucket] > fullest) fullest = next[bucket]
    next[bucket] += next[bucket - 1]
  }
  for (let i = start; i < end; i++) items[next[bucketOf[i]]++] = spare[i]
  if (fullest <= SMALL) return
  for (let bucket = 0, from = start; bucket < buckets; from = next[bucket++]) {
    if (next[bucket] - from > SMALL) distribute(items, key, from, next[bucket], depth + 1)
  }
}

/** The numbers 0 up to `key.length`, by ascending key. */
export function orderByKey(key: Float64Array): Int32Array {
  const items = new Int32Array(key.length)
  for (let i = 0; i < items.length; i++) items[i] = i
  sortByKey(items, key)
  return items
}

/** Sorts the first `count` values, which are mostly few. */
export function sortStart(values: number[], count: number): void {
  if (count > 2 * SMALL) {
    const sorted = new Float64Array(values.slice(0, count)).sort()
    for (let i = 0; i < count; i++) values[i] = sorted[i]
  }
  for (let i = 1; i < count; i++) {
    const value = values[i]
    let at = i
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1]
    values[at] = value
  }
}
