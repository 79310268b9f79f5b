/** Ends a list of links. */
export const END = 0;

// A link is three words of one array, and is named by the index of the first.
const KEY = 0;
const PAIR = 1;
const NEXT = 2;
const STRIDE = 3;

const MIN_BUCKET_BITS = 8;
const BUCKETS_PER_LINK = 2;

/** An odd value of up to 33 bits fits one word once its last bit is dropped. */
const keyOf = (value: number): number => (value * 0.5) | 0;

/**
 * A hash table on typed arrays from an odd value to pairs of small integers. Links are dropped newest first. Storage
 * is kept between uses, and a use pays only for the part that it needs.
 */
export class LinkTable {
  private links = new Int32Array(STRIDE << MIN_BUCKET_BITS);
  private buckets = new Int32Array(1 << MIN_BUCKET_BITS);
  private bucketBits = MIN_BUCKET_BITS;
  private maxBucketBits = MIN_BUCKET_BITS;
  /** Links are numbered from 1 to this. */
  count = 0;

  reset(expectedLinks: number, valueBits: number): void {
    this.count = 0;
    this.maxBucketBits = Math.max(MIN_BUCKET_BITS, valueBits);
    this.rehash(32 - Math.clz32(expectedLinks * BUCKETS_PER_LINK));
  }

  /** Links each of the first `length` values to the pair. */
  addAll(values: Float64Array, length: number, first: number, second: number): void {
    this.reserve(this.count + length);
    const { links, buckets } = this;
    const pair = (first << 16) | second;
    let link = this.count * STRIDE;
    for (let index = 0; index < length; index++) {
      const key = keyOf(values[index]);
      const bucket = this.bucketOf(key);
      link += STRIDE;
      links[link + KEY] = key;
      links[link + PAIR] = pair;
      links[link + NEXT] = buckets[bucket];
      buckets[bucket] = link;
    }
    this.count += length;
  }

  truncate(count: number): void {
    const { links, buckets } = this;
    for (let link = this.count * STRIDE; link > count * STRIDE; link -= STRIDE) {
      buckets[this.bucketOf(links[link + KEY])] = links[link + NEXT];
    }
    this.count = count;
  }

  /** The newest link of a value, or `END`. */
  find(value: number): number {
    const key = keyOf(value);
    return this.skipTo(key, this.buckets[this.bucketOf(key)]);
  }

  /** The next link of the same value, or `END`. */
  next(link: number): number {
    return this.skipTo(this.links[link + KEY], this.links[link + NEXT]);
  }

  numbered(number: number): number {
    return number * STRIDE;
  }

  value(link: number): number {
    return (this.links[link + KEY] >>> 0) * 2 + 1;
  }

  first(link: number): number {
    return this.links[link + PAIR] >> 16;
  }

  second(link: number): number {
    return this.links[link + PAIR] & 0xffff;
  }

  private bucketOf(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> (32 - this.bucketBits);
  }

  private skipTo(key: number, start: number): number {
    const { links } = this;
    let link = start;
    while (link !== END && links[link + KEY] !== key) link = links[link + NEXT];
    return link;
  }

  private reserve(count: number): void {
    if ((count + 1) * STRIDE > this.links.length) {
      const larger = new Int32Array(2 * (count + 1) * STRIDE);
      larger.set(this.links);
      this.links = larger;
    }
    if (count > 1 << this.bucketBits && this.bucketBits < this.maxBucketBits) this.rehash(this.bucketBits + 2);
  }

  private rehash(bucketBits: number): void {
    this.bucketBits = Math.max(MIN_BUCKET_BITS, Math.min(bucketBits, this.maxBucketBits));
    const size = 1 << this.bucketBits;
    if (size > this.buckets.length) this.buckets = new Int32Array(size);
    else this.buckets.fill(END, 0, size);
    const { links, buckets } = this;
    for (let link = STRIDE; link <= this.count * STRIDE; link += STRIDE) {
      const bucket = this.bucketOf(links[link + KEY]);
      links[link + NEXT] = buckets[bucket];
      buckets[bucket] = link;
    }
  }
}
