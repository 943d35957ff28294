/**
 * The same simulation on many machines, through BullMQ and Redis. It needs the packages `bullmq` and `ioredis`.
 *
 * @module stable-roommates/cluster
 */
export type { ClusterOptions } from './connection';
export { runWorker, type WorkerOptions } from './serve';
export { simulateOnCluster } from './submit';
