/** A cache on a plain `Map`, which searches all its entries where the real one keeps rings. */
export class CacheModel {
  /** By `id(key)`, from the oldest to the newest. */
  private readonly held = new Map();
  private sets = 0;
  private readonly id;
  private readonly options;

  constructor(id, options) {
    this.id = id;
    this.options = { ttl: Infinity, now: () => 0, ...options };
  }

  get entries() {
    return [...this.held.values()]
      .filter((entry) => this.isLive(entry))
      .map(({ key, value }) => [key, value]);
  }

  has(key) {
    const entry = this.held.get(this.id(key));
    return entry !== undefined && this.isLive(entry);
  }

  peek(key) {
    return this.has(key) ? this.held.get(this.id(key)).value : undefined;
  }

  get(key) {
    const entry = this.held.get(this.id(key));
    if (!this.delete(key)) return undefined;
    this.held.set(this.id(key), entry);
    return entry.value;
  }

  set(key, value) {
    const { maxSize, ttl, now } = this.options;
    const old = this.held.get(this.id(key));
    const oldest = this.held.size < maxSize ? undefined : this.held.values().next().value;
    const leaving = old ?? this.expired()[0] ?? oldest;
    if (leaving) this.held.delete(this.id(leaving.key));
    this.held.set(this.id(key), {
      key: old ? old.key : key,
      value,
      deadline: now() + ttl,
      turn: this.sets++,
    });
    if (leaving && !this.isLive(leaving)) this.report(leaving, "expired");
    else if (leaving && !old) this.report(leaving, "size");
  }

  delete(key) {
    const entry = this.held.get(this.id(key));
    const isLive = this.has(key);
    this.held.delete(this.id(key));
    if (entry && !isLive) this.report(entry, "expired");
    return isLive;
  }

  getOrInsertComputed(key, callback) {
    const found = this.get(key);
    if (found !== undefined) return found;
    const value = callback(key);
    this.set(key, value);
    return value;
  }

  removeExpired() {
    let removed = 0;
    for (const most = this.held.size; removed < most && this.expired().length > 0; removed++) {
      this.delete(this.expired()[0].key);
    }
    return removed;
  }

  /** What a clone lacks. */
  forgetExpired() {
    for (const { key } of this.expired()) this.held.delete(this.id(key));
  }

  clear() {
    this.held.clear();
  }

  private isLive(entry) {
    return entry.deadline > this.options.now();
  }

  private expired() {
    const entries = [...this.held.values()].filter((entry) => !this.isLive(entry));
    return entries.sort((a, b) => a.deadline - b.deadline || a.turn - b.turn);
  }

  private report({ key, value }, reason) {
    this.options.onEvict?.(key, value, reason);
  }
}
