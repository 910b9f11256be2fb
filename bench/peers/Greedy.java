// Times JGraphT's greedy spanner on a "u v [w]" edge list; prints "ready", then "edges milliseconds".
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.GreedyMultiplicativeSpanner;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

public class Greedy {
  public static void main(String[] args) throws Exception {
    var lines = Files.readAllLines(Path.of(args[0]));
    // Always weighted: on unweighted graphs JGraphT 1.5.1 is slower and keeps several times more edges.
    Graph<Integer, DefaultWeightedEdge> graph = GraphTypeBuilder.<Integer, DefaultWeightedEdge>undirected()
        .weighted(true).edgeClass(DefaultWeightedEdge.class).buildGraph();
    for (String line : lines) {
      String[] fields = line.trim().split("\\s+");
      int u = Integer.parseInt(fields[0]), v = Integer.parseInt(fields[1]);
      graph.addVertex(u);
      graph.addVertex(v);
      var edge = graph.addEdge(u, v);
      if (fields.length > 2 && edge != null) graph.setEdgeWeight(edge, Double.parseDouble(fields[2]));
    }
    int k = (Integer.parseInt(args[1]) + 1) / 2;
    System.out.println("ready");
    long start = System.nanoTime();
    int edges = new GreedyMultiplicativeSpanner<>(graph, k).getSpanner().size();
    System.out.printf("%d %.1f%n", edges, (System.nanoTime() - start) / 1e6);
  }
}
