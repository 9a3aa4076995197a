// The server's commands, as docs/commands.md describes them, and the messages between the extension and its panel.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Trace {
  name: string;
  calls: number;
  milliseconds: number;
  count: number;
  previews: string[];
}

export interface Summary {
  range: Range;
  count: number;
  milliseconds: number;
  error?: { message: string; code: string };
  traces: Trace[];
}

export interface Item {
  key: string;
  type: string;
  text: string;
  size: number;
  isInSample: boolean;
  cells: Item[];
}

export interface Outline {
  kind: "point" | "line" | "area";
  parts: number[][];
}

export interface Shape extends Outline {
  label: string;
  path: number[];
}

export interface Paint {
  color: string;
  opacity: number;
}

export interface Mark extends Outline, Paint {
  name: string;
  origin?: Range;
  width: number;
  dashes?: number[];
  label?: Paint & { text: string; size: number };
}

export interface Switch {
  id: string;
  label: string;
  type: "bool" | "color" | "string";
  value: string;
}

export interface PlotInput {
  name: string;
  value: number;
  least: number;
  most: number;
  step: number;
  isAssumed: boolean;
}

export interface Plot {
  axis: string;
  until: number;
  inputs: PlotInput[];
  values: (number | null)[];
}

export interface Table {
  name: string;
  size: number;
  columns: string[];
}

export interface InspectQuery {
  view: "tree" | "table" | "map" | "lines" | "location" | "drawing" | "plot";
  axis?: string;
  until?: number;
  inputs?: Record<string, number>;
  switches?: Record<string, string>;
  path?: number[];
  offset?: number;
  limit?: number;
}

export interface Inspection {
  summary: Summary;
  size: number;
  hasRows: boolean;
  hasShapes: boolean;
  hasDrawing: boolean;
  hasPlot: boolean;
  isPartial: boolean;
  items: Item[];
  columns: string[];
  shapes: Shape[];
  marks: Mark[];
  switches: Switch[];
  plot?: Plot;
  tables: Table[];
  lines: string;
  nextOffset: number;
  locations: { uri: string; range: Range }[];
}

export interface SampleStatus {
  uri: string;
  name: string;
  loading: boolean;
  size?: string;
  error?: string;
}

export interface WhyQuestion {
  uri: string;
  position: Position;
  tuple: string;
}

export interface WhyLine {
  depth: number;
  claim: string;
  reason: string;
  location?: { uri: string; range: Range } | null;
}

export type ToPanel =
  | { kind: "result"; uri: string; query: string; overview: Inspection }
  | { kind: "problem"; message: string }
  | { kind: "answer"; id: number; inspection: Inspection | undefined };

export type FromPanel =
  | { kind: "ready" }
  | { kind: "inspect"; id: number; query: InspectQuery }
  | { kind: "reveal"; path: number[] }
  | { kind: "goTo"; range: Range }
  | { kind: "copy" }
  | { kind: "save" };
