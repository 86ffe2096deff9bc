/** What /pictures/… answers. The records of frontwalk.report.plot explain the fields. */

import type { Pair } from "./frame/figure.js";

/** Null where it does not exist. */
export type Value = number | null;

export interface Row {
  k: number;
  x: Pair;
  worst: Value[];
  values: Value[][];
  t: Value;
}

export interface Path {
  method: string;
  label: string;
  stop: string;
  steps: number;
  rows: Row[];
}

export interface Outline {
  variables: string[];
  objectives: number;
  scenarios: number;
  cone: boolean;
  axes: { across: number; up: number };
  lower: Pair;
  upper: Pair;
  whole: boolean;
}

export interface Runs {
  problem: Outline;
  paths: Path[];
  tolerance: number;
  /** These stay the same while the problem, or whatever decides a front, stays the same. */
  problemKey: string;
  frontKey: string;
}

export interface Region {
  corners: Pair[];
  thin: boolean;
  cut: boolean;
}

export interface Slice {
  origin: number[];
  across: number[];
  up: number[];
  follows: boolean;
}

export interface Relief {
  heights: Value[];
  levels: { value: number; height: number }[];
}

export interface Landscape {
  window: { left: number; right: number; bottom: number; top: number };
  slice: Slice;
  region: Region;
  columns: number;
  rows: number;
  reliefs: Relief[];
  kinks: Pair[][][];
}

export interface Curves {
  x: number[];
  pieces: Value[][][];
  worst: Value[][];
  kinks: Pair[][];
  region: Region;
  range: Pair;
}

export interface Meaning {
  goal: string;
  cone: boolean;
  scaled: boolean;
}

export interface Piece {
  objective: number;
  scenario: number;
  arrow: Pair;
  offset: number;
  weight: number;
  active: boolean;
}

export interface Arrows {
  k: number;
  slice: Slice;
  meaning: Meaning;
  pieces: Piece[];
  hull: Pair[];
  activeHull: Pair[];
  s: Pair | null;
  blend: Pair | null;
  beta: Value;
  carried: Pair | null;
  v: Pair | null;
}

export interface Tried {
  number: number;
  alpha: number;
  merits: Value[];
  changes: Value[];
  passes: boolean[];
  verdict: string;
  slope: Value;
  accepted: boolean;
}

export interface Along {
  accepted: Value;
  near: number;
  alphas: number[];
  baseline: number[];
  changes: Value[][];
  rates: number[];
  trials: Tried[];
  trialCount: number;
  slopeLimit: Value;
}

export interface LineProfile {
  k: number;
  meaning: Meaning;
  searches: Along[];
}

export interface Origin {
  start: number[];
  options: Record<string, string>;
}

export interface End {
  run: number;
  f: number[];
  x: Pair;
  origin?: Origin;
}

export interface Front {
  method: string;
  label: string;
  runs: number;
  complete: boolean;
  otherwise: Record<string, number>;
  points: End[];
  dominated: End[];
}

export interface Fronts {
  fronts: Front[];
  measures: { reference: number[]; hypervolumes: Value[] } | null;
}

export interface Attainable {
  points: number[][];
  /** Of the samples that no other dominates. */
  low: number[];
  high: number[];
  boxOnly: boolean;
}

export interface Nominal {
  robust: Front;
  scenarios: { own: number[][]; worst: Value[][]; beaten: number; complete: boolean }[];
}

export interface Replies {
  runs: Runs;
  landscape: Landscape;
  curves: Curves;
  arrows: Arrows;
  "line-search": LineProfile;
  fronts: Fronts;
  origin: Origin;
  attainable: Attainable;
  nominal: Nominal;
}
