"""Times SciPy's all-pairs Dijkstra on a "u v [w]" edge list; prints "ready", then "edges milliseconds"."""
import sys
import time

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

rows = np.loadtxt(sys.argv[1], ndmin=2)
ids, ends = np.unique(rows[:, :2], return_inverse=True)
ends = ends.reshape(-1, 2)
weights = rows[:, 2] if rows.shape[1] > 2 else np.ones(len(rows))
graph = coo_matrix((weights, (ends[:, 0], ends[:, 1])), shape=(len(ids), len(ids)))
graph = (graph + graph.T).tocsr()

print("ready", flush=True)
start = time.perf_counter()
dijkstra(graph)
print(len(rows), round((time.perf_counter() - start) * 1e3, 1))
