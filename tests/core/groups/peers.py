"""NetworkX's collapse, projections and modularity of the graph on standard input."""
import json
import sys

import networkx as nx
from networkx.algorithms import bipartite, community

given = json.load(sys.stdin)
edges = [tuple(edge) for edge in given["edges"]]
nodes = range(len(given["groups"]))


def graph_of(kind):
    graph = kind()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(edges)
    return graph


def collapsed(kind, simple):
    graph = graph_of(kind)
    blocks = [{node for node in nodes if given["groups"][node] == value} for value in set(given["groups"])]
    name = lambda block: given["groups"][next(iter(block))]
    count = lambda a, b: {"weight": sum(1 for _ in nx.edge_boundary(graph, a, b))}
    quotient = nx.quotient_graph(graph, blocks, edge_data=count, create_using=simple)
    return {
        "nodes": {name(block): [data["nnodes"], data["nedges"]] for block, data in quotient.nodes(data=True)},
        "edges": [[name(a), name(b), data["weight"]] for a, b, data in quotient.edges(data=True)],
    }


simple = graph_of(nx.Graph)
projection = bipartite.weighted_projected_graph(simple, given["chosen"])
parts = [{node for node in nodes if given["groups"][node] == value} for value in set(given["groups"])]
json.dump(
    {
        "undirected": collapsed(nx.MultiGraph, nx.Graph),
        "directed": collapsed(nx.MultiDiGraph, nx.DiGraph),
        "projected": [[a, b, data["weight"]] for a, b, data in projection.edges(data=True)],
        "modularity": [community.modularity(simple, parts, resolution=resolution) for resolution in (1, 2)],
    },
    sys.stdout,
)
