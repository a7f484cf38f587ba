import type { TreeAlgorithm, TreeList } from '../../src/trees/algorithms.ts'

export interface TreesFlags {
  list?: TreeList
  algorithm?: TreeAlgorithm
  limit?: number
  count?: boolean
  tally?: boolean
  changes?: boolean
  directed?: boolean
  root?: string
}
