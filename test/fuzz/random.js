const PIECES = [
  ..."0123456789012569aefAFTZtz+-.,:/@_'[]%#?&= \t\n\\\0ü１−\u00a0\u200e\ud83e",
  "::",
  "00",
  "60",
  "255",
  "🦤",
];

/** A seeded source of choices, so that a finding can be made again. */
export class Random {
  /** @param {number} seed */
  constructor(seed) {
    this.state = seed >>> 0;
  }

  /**
   * A whole number from 0 up to, and without, `bound`.
   * @param {number} bound
   */
  below(bound) {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32) * bound);
  }

  /**
   * @template T
   * @param {readonly T[]} choices
   */
  pick(choices) {
    return /** @type {T} */ (choices[this.below(choices.length)]);
  }

  /**
   * Up to `most` results of `make`.
   * @template T
   * @param {number} most
   * @param {() => T} make
   */
  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  /**
   * The text after up to three insertions, deletions, replacements or repetitions.
   * @param {string} text
   */
  mutate(text) {
    let result = text;
    for (let edits = this.below(4); edits > 0; edits--) {
      const at = this.below(result.length + 1);
      const piece = this.pick([this.pick(PIECES), `${this.below(10)}`, "", result.slice(at, at + this.below(6))]);
      result = result.slice(0, at) + piece + result.slice(at + this.below(2));
    }
    return result;
  }
}
