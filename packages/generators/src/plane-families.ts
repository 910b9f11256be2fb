import type { GraphArrays } from '@graph-spanners/core';
import { countOption, Draft, type Family, pairsAmong } from './family';
import { WEIGHT_RANGE, weightDrawer, type WeightRange } from './weights';

const SIDE: number = 1000;

function coordinates(x: Float64Array, y: Float64Array): GraphArrays['attributes'] {
  return { vertices: new Map(Object.entries({ x, y })) };
}

export const geometric: Family<{ vertices: number; degree: number }> = {
  summary: "Random points in a square, each joined to those nearby, like a robot's roadmap",
  options: {
    vertices: countOption('The number of vertices', 200, 0),
    degree: countOption('The mean degree away from the border', 20),
  },
  build({ vertices, degree }, random) {
    const expected = Math.ceil((vertices * degree) / 2);
    const room = Math.min(pairsAmong(vertices), expected + 100 * Math.ceil(Math.sqrt(expected)));
    const draft = new Draft(vertices, room);
    const radius = SIDE * Math.sqrt(degree / (Math.PI * vertices));
    const x = Float64Array.from({ length: vertices }, () => SIDE * random()).sort();
    const y = Float64Array.from({ length: vertices }, () => SIDE * random());
    for (let a = 0; a < vertices; a++) {
      for (let b = a + 1; b < vertices && x[b] - x[a] < radius; b++) {
        const dx = x[a] - x[b];
        const dy = y[a] - y[b];
        if (dx * dx + dy * dy < radius * radius) draft.join(a, b, Math.sqrt(dx * dx + dy * dy));
      }
    }
    return draft.toGraph(coordinates(x, y));
  },
};

export const grid: Family<{ size: number } & WeightRange> = {
  summary: 'A square lattice, like city blocks',
  options: { size: countOption('The vertices along a side', 20), ...WEIGHT_RANGE },
  build(settings, random) {
    const { size } = settings;
    const order = size * size;
    const draft = new Draft(order, 2 * order);
    const weight = weightDrawer(settings, random);
    const x = Float64Array.from({ length: order }, (_, vertex) => vertex % size);
    const y = Float64Array.from({ length: order }, (_, vertex) => Math.floor(vertex / size));
    for (let vertex = 0; vertex < order; vertex++) {
      if (x[vertex] + 1 < size) draft.join(vertex, vertex + 1, weight());
      if (y[vertex] + 1 < size) draft.join(vertex, vertex + size, weight());
    }
    return draft.toGraph(coordinates(x, y));
  },
};
