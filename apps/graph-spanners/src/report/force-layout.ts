import { Graph, type WorkOptions } from '@graph-spanners/core';
import { seeded } from '@graph-spanners/samplers';
import { minimumSpanningForest, ShortestPaths } from '@graph-spanners/shortest-paths';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { clustersOf } from './clusters';
import type { Points } from './coordinates';

/** A larger graph is first laid out as this many clusters. */
const CLUSTERS: number = 800;
/** Ticks times vertices for one simulation. A count and not a clock, so that pages repeat. */
const WORK: number = 200_000;
const MOST_TICKS: number = 300;
const FEWEST_TICKS: number = 15;
const LINKS_PER_VERTEX: number = 10;
/** About the room that d3-force gives a vertex. */
const SPACING: number = 20;
const SMOOTHING_ROUNDS: number = 12;

/** Places the vertices so that the spanner's edges are short, in bounded time. */
export function forceLayout(graph: Graph, spanner: Graph, work: WorkOptions): Points {
  const skeleton = skeletonOf(graph, spanner);
  if (skeleton.order <= CLUSTERS) return simulate(skeleton, unfolded(skeleton), work);
  const clusters = clustersOf(skeleton, CLUSTERS);
  const coarse = simulate(clusters.graph, unfolded(clusters.graph), work);
  const points = spread(skeleton, clusters.clusterOf, coarse);
  return skeleton.order * FEWEST_TICKS <= WORK ? simulate(skeleton, points, work) : points;
}

/** The spanner without weights, and a spanning forest for the vertices that it leaves apart. */
function skeletonOf(graph: Graph, spanner: Graph): Graph {
  const forest = minimumSpanningForest(graph);
  const ends = (side: 'sources' | 'targets'): Int32Array => {
    const joined = new Int32Array(spanner.size + forest.length);
    joined.set(spanner[side]);
    forest.forEach((edge, at) => (joined[spanner.size + at] = graph[side][edge]));
    return joined;
  };
  const spans = spanner.degrees.every((degree, vertex) => degree > 0 || !graph.degrees[vertex]);
  const { sources, targets } = spans
    ? spanner
    : { sources: ends('sources'), targets: ends('targets') };
  return Graph.fromArrays({ order: graph.order, sources, targets });
}

/** A start without folds: each axis runs between two vertices that are far apart (as in FastMap). */
function unfolded(graph: Graph): Points {
  if (graph.order === 0) return { x: new Float64Array(0), y: new Float64Array(0) };
  const paths = new ShortestPaths(graph);
  const hopsFrom = (vertex: number): Float64Array =>
    paths.from(vertex).distance.map((hops) => (hops === Infinity ? 0 : hops));
  const highest = (values: Float64Array | Int32Array): number =>
    values.indexOf(Math.max(...values));
  const west = hopsFrom(highest(hopsFrom(highest(graph.degrees))));
  const east = hopsFrom(highest(west));
  const north = hopsFrom(highest(west.map((hops, vertex) => Math.min(hops, east[vertex]))));
  const south = hopsFrom(highest(north));
  const random = seeded(1);
  const axis = (from: Float64Array, to: Float64Array): Float64Array =>
    from.map((hops, vertex) => SPACING * (hops - to[vertex] + 2 * random() - 1));
  return { x: axis(west, east), y: axis(north, south) };
}

function simulate(graph: Graph, start: Points, { onProgress }: WorkOptions): Points {
  const ticks = Math.min(MOST_TICKS, Math.floor(WORK / graph.order));
  const random = seeded(1);
  const nodes = Array.from(start.x, (x, vertex) => ({ x, y: start.y[vertex] }));
  const share = (LINKS_PER_VERTEX * Math.max(graph.order, CLUSTERS)) / graph.size;
  const links: { source: number; target: number }[] = [];
  graph.sources.forEach((source, edge) => {
    if (random() < share) links.push({ source, target: graph.targets[edge] });
  });
  const simulation = forceSimulation(nodes)
    .stop()
    .randomSource(random)
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .force('links', forceLink(links))
    .force('repulsion', forceManyBody().theta(1.2))
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.03));
  for (let tick = 0; tick < ticks; tick++) {
    onProgress?.({ phase: 'layout', done: tick, total: ticks });
    simulation.tick();
  }
  return { x: Float64Array.from(nodes, ({ x }) => x), y: Float64Array.from(nodes, ({ y }) => y) };
}

/** Starts each vertex at its cluster and draws it towards its neighbours. The rest form a ring. */
function spread(graph: Graph, clusterOf: Int32Array, coarse: Points): Points {
  const random = seeded(1);
  const reach = Math.max(...coarse.x.map((x, cluster) => Math.hypot(x, coarse.y[cluster])));
  const [x, y] = [new Float64Array(graph.order), new Float64Array(graph.order)];
  clusterOf.forEach((cluster, vertex) => {
    if (cluster >= 0) [x[vertex], y[vertex]] = [coarse.x[cluster], coarse.y[cluster]];
  });
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    for (const axis of [x, y]) smooth(graph, axis);
  }

  const growth = Math.sqrt(graph.order / coarse.x.length);
  const paths = new ShortestPaths(graph);
  const outside = new Uint8Array(graph.order);
  for (let vertex = 0; vertex < graph.order; vertex++) {
    if (clusterOf[vertex] < 0 && !outside[vertex]) {
      const [angle, radius] = [2 * Math.PI * random(), reach * (1.05 + 0.1 * random())];
      for (const member of paths.from(vertex).reached) {
        [x[member], y[member]] = [radius * Math.cos(angle), radius * Math.sin(angle)];
        outside[member] = 1;
      }
    }
    x[vertex] = growth * x[vertex] + SPACING * (random() - 0.5);
    y[vertex] = growth * y[vertex] + SPACING * (random() - 0.5);
  }
  return { x, y };
}

function smooth(graph: Graph, axis: Float64Array): void {
  const { starts, ends, neighbors } = graph.adjacency;
  const last = axis.slice();
  for (let vertex = 0; vertex < graph.order; vertex++) {
    let sum = last[vertex];
    for (let arc = starts[vertex]; arc < ends[vertex]; arc++) sum += last[neighbors[arc]];
    axis[vertex] = sum / (1 + ends[vertex] - starts[vertex]);
  }
}
