import type { Outline } from "../src/protocol";

export type Point = [x: number, y: number];

/** The longer side of the data's extent, in the drawing's units. */
export const drawingSize = 1000;

export function pointsOf(part: number[]): Point[] {
  return Array.from({ length: part.length / 2 }, (_, index) => [part[2 * index] ?? 0, part[2 * index + 1] ?? 0]);
}

/** Fits shapes into the drawing, north up. Degrees of longitude shrink with the latitude; other units are planar. */
export class Projection {
  readonly width: number;
  readonly height: number;
  private readonly west: number;
  private readonly north: number;
  private readonly scale: Point;

  constructor(shapes: Outline[]) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [x, y] of shapes.flatMap((shape) => shape.parts.flatMap(pointsOf))) {
      [west, east] = [Math.min(west, x), Math.max(east, x)];
      [south, north] = [Math.min(south, y), Math.max(north, y)];
    }
    const isGeographic = west >= -180 && east <= 180 && south >= -90 && north <= 90;
    const narrowing = isGeographic ? Math.max(Math.cos(((south + north) / 2) * (Math.PI / 180)), 0.1) : 1;
    const unit = drawingSize / (Math.max((east - west) * narrowing, north - south) || 1);
    this.west = west;
    this.north = north;
    this.scale = [unit * narrowing, unit];
    [this.width, this.height] = this.apply([east, south]);
  }

  apply([x, y]: Point): Point {
    return [(x - this.west) * this.scale[0], (this.north - y) * this.scale[1]];
  }

  invert([x, y]: Point): Point {
    return [this.west + x / this.scale[0], this.north - y / this.scale[1]];
  }
}
