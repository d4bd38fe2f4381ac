import type { Fit } from "../fit.js";
import { defineMethod, type Method, type MethodDefinition } from "../methods/method.js";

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
  readonly n?: number;
}

export interface PlotTraits {
  /** Whether the series change with k; if not, a view need only move its marker. */
  readonly followsK: boolean;
}

/** A plot with its options set. */
export interface Plot extends PlotTraits {
  readonly name: string;
  build(request: PlotRequest): PlotData;
}

interface PlotDefinition<Values> extends MethodDefinition<Values>, PlotTraits {
  build(request: PlotRequest, options: Values): PlotData;
}

export function definePlot<Values = object>(definition: PlotDefinition<Values>): Method<Plot> & PlotTraits {
  const { name, followsK } = definition;
  return defineMethod(definition, { followsK }, (options) => ({
    name,
    followsK,
    build: (request: PlotRequest) => definition.build(request, options),
  }));
}
