import type { Grid } from "../cells/grid.js";
import { CONVERT_DATE } from "../cells/text-dates.js";
import { EviError } from "../errors.js";
import { isSorted } from "../numeric/sort.js";
import { pairWith, partnerRange } from "./pairing.js";
import { Sample } from "./sample.js";
import { reordered, timeOrder } from "./time-order.js";

/** Observations in the order of their times. Nothing may depend on the order among equal times. */
export interface TimeSeries {
  /** The same observations, without their times. */
  readonly sample: Sample;
  /** Ascending. */
  readonly times: Float64Array;
  readonly values: Float64Array;
}

/** Among times this large, which are years or dates, a 0 is a blank that the host delivered as a number. */
const LEAST_CALENDAR_TIME = 1000;

/**
 * Pairs each observation with the cell at the same place in `times`, and leaves it out if that cell is blank. Without
 * `times`, an observation's time is its place in the range, from 1.
 */
export function timeSeries(sample: Sample, times?: Grid): TimeSeries {
  sample.requirePositives(2, "following γ over time");
  const { observations, positions } = sample.reading;
  if (!times) {
    requireUnsorted(sample, "Pass the dates as times.");
    return { sample, times: Float64Array.from(positions, (at) => at + 1), values: observations };
  }
  const timeOf = observationTimes(sample, times);
  const order = timeOrder(timeOf);
  if (order.length === 0) throw new EviError("No observation has a time beside it. Pass the column of dates as times.");
  const values = reordered(observations, order);
  return {
    sample: order.length === sample.count ? sample : Sample.of(values),
    times: reordered(timeOf, order),
    values,
  };
}

/** Fails if the rows are sorted by size. `remedy` is a sentence. */
export function requireUnsorted({ reading: { observations }, descending }: Sample, remedy: string): void {
  if (descending[0] > descending[descending.length - 1] && isSorted(observations)) {
    throw new EviError(`data is sorted by size, so its rows say nothing about time. ${remedy}`);
  }
}

/** The time of each observation; NaN where it is blank. */
function observationTimes({ reading }: Sample, times: Grid): Float64Array {
  const partner = partnerRange("times", times, `a date or a number. ${CONVERT_DATE}`);
  const onCalendar = partner.numbers.every((time) => time === 0 || !(time < LEAST_CALENDAR_TIME));
  return pairWith(reading, partner).map((time, i) =>
    time === 0 && (onCalendar || reading.observations[i] === 0) ? NaN : time,
  );
}
