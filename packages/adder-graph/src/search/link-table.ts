/** Ends a list of links. */
export const END = 0;

// A link is three words of one array, and is named by the index of the first.
const KEY = 0;
const PAIR = 1;
const NEXT = 2;
const STRIDE = 3;

const MIN_BUCKET_BITS = 8;
const LINKS_AT_HALF_SPEED = 130_000;

/** An odd value of up to 33 bits fits one word once its last bit is dropped. */
const keyOf = (value: number): number => (value * 0.5) | 0;
const hashOf = (key: number): number => Math.imul(key, 0x9e3779b1);
/** One bit of eight, chosen by other bits of the hash than those that choose the bucket. */
const hintOf = (hash: number): number => 1 << ((hash >>> 7) & 7);

/**
 * A hash table on typed arrays from an odd value to pairs of small integers. Links are dropped newest first. Storage
 * is kept between uses, and a use pays only for the part that it needs.
 */
export class LinkTable {
  private links = new Int32Array(STRIDE << MIN_BUCKET_BITS);
  private buckets = new Int32Array(1 << MIN_BUCKET_BITS);
  /** The hints of the keys in each bucket. Most look-ups find nothing, and this small array tells them so. */
  private hints = new Uint8Array(1 << MIN_BUCKET_BITS);
  private bucketBits = MIN_BUCKET_BITS;
  private maxBucketBits = MIN_BUCKET_BITS;
  /** Links are numbered from 1 to this. */
  count = 0;

  /** A step takes longer once the table outgrows the cache, so a job on a large one makes fewer. */
  get slowdown(): number {
    return 1 + this.count / LINKS_AT_HALF_SPEED;
  }

  reset(expectedLinks: number, valueBits: number): void {
    this.count = 0;
    this.maxBucketBits = Math.max(MIN_BUCKET_BITS, valueBits);
    this.rehash(32 - Math.clz32(expectedLinks));
  }

  /** Links each of the first `length` values to the pair. */
  addAll(values: Float64Array, length: number, first: number, second: number): void {
    this.reserve(this.count + length);
    const { links } = this;
    const pair = (first << 16) | second;
    let link = this.count * STRIDE;
    for (let index = 0; index < length; index++) {
      link += STRIDE;
      links[link + KEY] = keyOf(values[index]);
      links[link + PAIR] = pair;
      this.chain(link);
    }
    this.count += length;
  }

  truncate(count: number): void {
    const { links, buckets } = this;
    for (let link = this.count * STRIDE; link > count * STRIDE; link -= STRIDE) {
      const bucket = this.bucketOf(hashOf(links[link + KEY]));
      buckets[bucket] = links[link + NEXT];
      if (buckets[bucket] === END) this.hints[bucket] = 0;
    }
    this.count = count;
  }

  /** The newest link of a value, or `END`. */
  find(value: number): number {
    const key = keyOf(value);
    const hash = hashOf(key);
    const bucket = this.bucketOf(hash);
    return this.hints[bucket] & hintOf(hash) ? this.skipTo(key, this.buckets[bucket]) : END;
  }

  /** The next link of the same value, or `END`. */
  next(link: number): number {
    return this.skipTo(this.links[link + KEY], this.links[link + NEXT]);
  }

  /** The link that was added as this number. */
  numbered(number: number): number {
    return number * STRIDE;
  }

  /** The number that a link was added as, or 0 for `END`. */
  numberOf(link: number): number {
    return (link / STRIDE) | 0;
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

  private bucketOf(hash: number): number {
    return hash >>> (32 - this.bucketBits);
  }

  private chain(link: number): void {
    const hash = hashOf(this.links[link + KEY]);
    const bucket = this.bucketOf(hash);
    this.links[link + NEXT] = this.buckets[bucket];
    this.buckets[bucket] = link;
    this.hints[bucket] |= hintOf(hash);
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
    if (count > 1 << this.bucketBits && this.bucketBits < this.maxBucketBits) this.rehash(this.bucketBits + 1);
  }

  private rehash(bucketBits: number): void {
    this.bucketBits = Math.max(MIN_BUCKET_BITS, Math.min(bucketBits, this.maxBucketBits));
    const size = 1 << this.bucketBits;
    if (size > this.buckets.length) [this.buckets, this.hints] = [new Int32Array(size), new Uint8Array(size)];
    this.buckets.fill(END, 0, size);
    this.hints.fill(0, 0, size);
    for (let link = STRIDE; link <= this.count * STRIDE; link += STRIDE) this.chain(link);
  }
}
