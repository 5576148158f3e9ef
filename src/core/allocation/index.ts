/** The allocators, behind one interface. */
export { allocateCommands, commandsSchema, wrenchSchema, type AllocatedCommand } from './allocate-commands.ts';
export type { Allocation, Allocator, AllocatorDefinition, AllocatorSetup } from './allocator.ts';
export { flightDemands } from './analysis/costs.ts';
export { tryDemand, type DemandTrial, type TriedRotor } from './analysis/demand-trial.ts';
export { failureFidelity, type FailureFidelity, type Fidelity } from './analysis/fidelity.ts';
export { axisRanges, RegionProbe, type Region } from './analysis/region.ts';
export { allocatorsInOrder, allocatorTable, type AllocatorRow, type AllocatorTable } from './analysis/table.ts';
export { DEFAULT_SAMPLES, MOST_SAMPLES, type Share } from './analysis/test-demands.ts';
export { ardupilotFrameLaw } from './autopilot/ardupilot.ts';
export { firmwareAllocator } from './autopilot/firmware-allocator.ts';
export { px4FrameLaw } from './autopilot/px4.ts';
export { dampingFor } from './kernels/damped-gram.ts';
export { leastPowerTrim, type LeastPowerTrim } from './least-power-trim.ts';
export { problemOf } from './problem.ts';
export {
  allocatorOfSetup,
  ALLOCATORS,
  chosenAllocator,
  findAllocator,
  prepareAllocator,
  recommendedAllocator,
  whyNotAllocator,
} from './registry.ts';
export { leastPower } from './research/least-power.ts';
export { RotorCommands } from './rotor-commands.ts';
export { allocatorChoiceSchema, type AllocatorChoice } from './settings.ts';
export type { AllocatorNeed, WhyNotFigures } from './why-not.ts';
