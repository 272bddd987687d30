import type { Compute } from '../../core/layout/run';
import { CpuNetworks } from './cpu-networks';
import { CpuPivots } from './cpu-pivots';
import { CpuSimulation } from './cpu-simulation';
import type { Engine } from './engine';

export function computeOn(engine: Engine): Compute {
  return {
    backend: { simulate: (system) => new CpuSimulation(engine, system) },
    pivots: (adjacency) => new CpuPivots(engine, adjacency),
    networks: new CpuNetworks(engine),
  };
}
