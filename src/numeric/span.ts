/** The least and the most that a quantity can be, with the arithmetic that keeps such bounds (Moore's interval arithmetic). */
export class Span {
  constructor(
    readonly least: number,
    readonly most = least,
  ) {}

  static around(centre: number, radius: number): Span {
    return new Span(centre - radius, centre + radius);
  }

  /** Of the values from place `first` to `last`. */
  static of(values: Float64Array, first: number, last: number): Span {
    let least = values[first];
    let most = least;
    for (let i = first + 1; i <= last; i++) {
      if (values[i] < least) least = values[i];
      if (values[i] > most) most = values[i];
    }
    return new Span(least, most);
  }

  get width(): number {
    return this.most - this.least;
  }

  /** The least absolute value. */
  get distanceFromZero(): number {
    return Math.max(this.least, -this.most, 0);
  }

  union({ least, most }: Span): Span {
    return new Span(Math.min(this.least, least), Math.max(this.most, most));
  }

  plus({ least, most }: Span): Span {
    return new Span(this.least + least, this.most + most);
  }

  minus({ least, most }: Span): Span {
    return new Span(this.least - most, this.most - least);
  }

  times({ least, most }: Span): Span {
    const a = this.least * least;
    const b = this.least * most;
    const c = this.most * least;
    const d = this.most * most;
    return new Span(Math.min(a, b, c, d), Math.max(a, b, c, d));
  }

  /** For a divisor that cannot be 0. */
  over({ least, most }: Span): Span {
    return this.times(new Span(1 / most, 1 / least));
  }

  doubled(): Span {
    return this.plus(this);
  }

  squared(): Span {
    return new Span(this.distanceFromZero ** 2, Math.max(this.least ** 2, this.most ** 2));
  }
}
