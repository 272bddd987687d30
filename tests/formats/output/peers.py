"""Prints, as JSON, what NetworkX and igraph read from the GraphML and GEXF files named."""
import io
import json
import sys

import igraph
import networkx

graphml, gexf = sys.argv[1:]


def plain(graph):
    return {"directed": graph.is_directed(), "nodes": dict(graph.nodes(data=True)), "edges": list(graph.edges(data=True))}


# NetworkX knows GEXF up to 1.2, which differs from what we write only in its namespace.
with open(gexf, "rb") as file:
    as_older = file.read().replace(b"http://gexf.net/1.3", b"http://www.gexf.net/1.2draft")
other = igraph.Graph.Read_GraphML(graphml)
print(
    json.dumps(
        {
            "graphml": plain(networkx.read_graphml(graphml)),
            "gexf": plain(networkx.read_gexf(io.BytesIO(as_older))),
            "igraph": {
                "nodes": [node.attributes() for node in other.vs],
                "edges": [[*edge.tuple, edge["weight"]] for edge in other.es],
            },
        }
    )
)
