import { noAnswer } from "../errors.js";
import type { Fit } from "../fit.js";
import { defineMethod, type Method, type MethodDefinition } from "../methods/method.js";
import type { Grid } from "../sample/grid.js";
import { layOut, type PlotTable } from "./table.js";

export interface Axis {
  readonly label: string;
  /** `k`: a number of tail values. `value`: the unit of the data. `time`: the unit of the times. */
  readonly quantity: "k" | "value" | "time" | "number";
  readonly log?: boolean;
  /** A view that leaves out wild values, such as the first few k of a path. */
  readonly min?: number;
  readonly max?: number;
}

export interface Series {
  readonly name: string;
  /** `line` and `points` are data, `fit` is a model, and a `lower` with the `upper` after it is a band. */
  readonly role: "line" | "points" | "fit" | "lower" | "upper";
  /** Finite, and positive on a log axis. */
  readonly x: number[];
  readonly y: number[];
  /** The k that each point stands for, where x is not k itself. */
  readonly k?: number[];
}

/** A straight line across the plot, at one value of one axis. */
export interface Marker {
  readonly label: string;
  readonly axis: "x" | "y";
  readonly at: number;
  /** Whether it stands for the k of the fit, and so moves with it. */
  readonly chosen?: boolean;
}

/** The numbers behind a plot. Plain data: the pane draws it, and EVI.PLOT_DATA lays it out in cells. */
export interface PlotData {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: Series[];
  readonly markers: Marker[];
  /** How to read it, in a sentence. */
  readonly reading: string;
}

export interface PlotRequest {
  readonly fit: Fit;
  /** The most points in a series. */
  readonly points: number;
  /** The part of the x axis to spend them on, when zoomed in. */
  readonly window?: { readonly min: number; readonly max: number };
  /** The number of observations, for the plots of probabilities. */
  readonly n?: number;
  /** The time of each cell of the data, for γ over time; its row if absent. */
  readonly times?: Grid;
}

export interface PlotTraits {
  /** Whether the series change with k; if not, a view need only move its marker. */
  readonly followsK: boolean;
  /** The headers of EVI.PLOT_DATA, in groups: an x column, then one y column for each series that shares it. */
  readonly columns: readonly (readonly string[])[];
}

/** A plot with its options set. */
export interface Plot extends PlotTraits {
  readonly name: string;
  build(request: PlotRequest): PlotData;
  /** The same numbers in fixed columns. */
  tabulate(request: PlotRequest): PlotTable;
}

interface PlotDefinition<Values> extends MethodDefinition<Values>, PlotTraits {
  /** One series for each y column. A series may be empty, or stand in two places: it is then drawn once. */
  build(request: PlotRequest, options: Values): PlotData;
}

export function definePlot<Values = object>(definition: PlotDefinition<Values>): Method<Plot> & PlotTraits {
  const { name, followsK, columns } = definition;
  return defineMethod(definition, { followsK, columns }, (options): Plot => {
    const compute = (request: PlotRequest): PlotData => {
      const data = definition.build(request, options);
      if (data.series.some(({ x }) => x.length > 0) || request.window) return data;
      throw noAnswer(`The ${name} plot has no points for these data. Try a larger k, or add values that differ.`);
    };
    return {
      name,
      followsK,
      columns,
      build(request) {
        const data = compute(request);
        return { ...data, series: [...new Set(data.series)].filter(({ x }) => x.length > 0) };
      },
      tabulate: (request) => layOut(compute(request), columns),
    };
  });
}
