// Times igraph_spanner on a "u v [w]" edge list with integer ids; prints "ready", then "edges milliseconds".
#include <igraph.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now_ms(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

int main(int argc, char **argv) {
  FILE *file = argc == 3 ? fopen(argv[1], "r") : NULL;
  if (!file) return fprintf(stderr, "usage: baswana_sen FILE STRETCH\n"), 2;

  igraph_vector_int_t ends, kept;
  igraph_vector_t weights;
  igraph_vector_int_init(&ends, 0);
  igraph_vector_int_init(&kept, 0);
  igraph_vector_init(&weights, 0);
  char line[256];
  while (fgets(line, sizeof line, file)) {
    long u, v;
    double w;
    int fields = sscanf(line, "%ld %ld %lf", &u, &v, &w);
    if (fields < 2) continue;
    igraph_vector_int_push_back(&ends, u);
    igraph_vector_int_push_back(&ends, v);
    if (fields == 3) igraph_vector_push_back(&weights, w);
  }
  igraph_t graph;
  igraph_create(&graph, &ends, 0, IGRAPH_UNDIRECTED);
  igraph_rng_seed(igraph_rng_default(), 1);

  puts("ready");
  fflush(stdout);
  double start = now_ms();
  igraph_spanner(&graph, &kept, atof(argv[2]), igraph_vector_size(&weights) ? &weights : NULL);
  printf("%ld %.1f\n", (long)igraph_vector_int_size(&kept), now_ms() - start);
}
