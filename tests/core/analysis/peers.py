"""Reads a graph as JSON on standard input, and writes what NetworkX and igraph make of it."""
import importlib.util
import json
import random
import sys
from types import SimpleNamespace
from unittest.mock import patch

import igraph
import networkx as nx

given = json.load(sys.stdin)
nodes = range(given['nodeCount'])
edges = given['edges']


def simple(directed):
    """No loops. The weights of repeats add up, and their least is the length."""
    graph = nx.DiGraph() if directed else nx.Graph()
    graph.add_nodes_from(nodes)
    for source, target, weight, one_way in edges:
        for a, b in [(source, target)] + ([(target, source)] if directed and not one_way else []):
            if a != b:
                old = graph.get_edge_data(a, b, {'total': 0, 'least': weight})
                graph.add_edge(a, b, total=old['total'] + weight, least=min(old['least'], weight))
    for _, _, data in graph.edges(data=True):
        data['inverse'] = 1 / data['total']
    return graph


def pagerank(directed, weighted):
    arcs = [(a, b, w) for a, b, w, _ in edges]
    arcs += [(b, a, w) for a, b, w, one_way in edges if a != b and not (directed and one_way)]
    graph = igraph.Graph(len(nodes), [arc[:2] for arc in arcs], directed=True)
    return graph.pagerank(weights=[arc[2] for arc in arcs] if weighted else None)


def clustering(graph, weight):
    """NetworkX wants NumPy here only for cube roots, and Debian installs the one without the other."""
    roots = SimpleNamespace(cbrt=lambda values: [value ** (1 / 3) for value in values])
    with patch.dict(sys.modules, {} if importlib.util.find_spec('numpy') else {'numpy': roots}):
        return nx.clustering(graph, weight=weight)


def analysis(name, options):
    directed = any(edge[3] for edge in edges) and not options.get('undirected')
    graph = simple(directed)
    weight = 'total' if options.get('weight') else None
    length = weight and ('inverse' if options.get('inverse') else 'least')
    if name == 'pageRank':
        return pagerank(directed, weight)
    values = {
        'betweenness': lambda: nx.betweenness_centrality(graph, weight=length),
        'closeness': lambda: nx.closeness_centrality(graph, distance=length),
        'eigenvector': lambda: nx.eigenvector_centrality(graph, weight=weight, max_iter=10**5, tol=1e-13),
        'clustering': lambda: clustering(graph, weight),
        'core': lambda: nx.core_number(simple(False)),
        'strength': lambda: {
            'in': lambda: graph.in_degree if directed else graph.degree,
            'out': lambda: graph.out_degree if directed else graph.degree,
            'both': lambda: simple(False).degree,
        }[options.get('direction', 'both')]()(weight='total'),
    }[name]()
    return [values[node] for node in nodes]


def modularities(labels, resolution, weighted):
    """Ours and igraph's Louvain, both scored by NetworkX."""
    graph = simple(False)
    weight = 'total' if weighted else None
    random.seed(1)
    theirs = igraph.Graph.from_networkx(graph).community_multilevel(weights=weight, resolution=resolution)
    ours = nx.utils.groups(dict(enumerate(labels))).values()
    return [nx.community.modularity(graph, groups, weight, resolution) for groups in (ours, list(theirs))]


def distances(source, options):
    graph = simple(any(edge[3] for edge in edges) and not options.get('undirected'))
    found = nx.shortest_path_length(graph, source, weight='least' if options.get('length') else None)
    return [found.get(node) for node in nodes]


def statistics():
    graph = simple(False)
    parts = list(nx.connected_components(graph))
    whole = nx.MultiGraph([edge[:2] for edge in edges])
    whole.add_nodes_from(nodes)
    return {
        'density': nx.density(simple(any(edge[3] for edge in edges))),
        'components': len(parts),
        'largestComponent': max(map(len, parts)),
        'mean': nx.average_clustering(graph),
        'transitivity': nx.transitivity(graph),
        'diameter': igraph.Graph.from_networkx(graph).diameter(),
        'degrees': nx.degree_histogram(whole),
    }


TASKS = {task.__name__: task for task in (analysis, modularities, distances, statistics)}
json.dump([TASKS[task](*arguments) for task, *arguments in given['questions']], sys.stdout)
