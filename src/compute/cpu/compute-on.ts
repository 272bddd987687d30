import type { Compute } from '../../core/layout/run';
import { cpuNetworks } from './cpu-networks';
import { orderOn } from './cpu-ordering';
import { CpuPivots } from './cpu-pivots';
import { CpuSimulation } from './cpu-simulation';
import type { Engine } from './engine';

export function computeOn(engine: Engine): Compute {
  return {
    backend: { simulate: (system) => new CpuSimulation(engine, system) },
    breadthFirst: (adjacency, weights) => orderOn(engine, adjacency, weights),
    pivots: (adjacency) => new CpuPivots(engine, adjacency),
    networks: cpuNetworks(engine),
  };
}
