"""Prints, as JSON, what NetworkX and igraph read from the GraphML and GEXF files named."""
import json
import sys

import igraph
import networkx

graphml, gexf = sys.argv[1:]


def plain(graph):
    return {"directed": graph.is_directed(), "nodes": dict(graph.nodes(data=True)), "edges": list(graph.edges(data=True))}


other = igraph.Graph.Read_GraphML(graphml)
print(
    json.dumps(
        {
            "graphml": plain(networkx.read_graphml(graphml)),
            "gexf": plain(networkx.read_gexf(gexf)),
            "igraph": {
                "nodes": [node.attributes() for node in other.vs],
                "edges": [[*edge.tuple, edge["weight"]] for edge in other.es],
            },
        }
    )
)
