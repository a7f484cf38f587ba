// The tests' design with routes, jumpers, sources and cables, for scripts whose Node may be too old for TypeScript.
import { attempt } from './steps.js'

export const ROUTED_COST = '718.856'

export function routedDesign() {
  const print =
    "import('./test/platform/support/designs.ts').then((designs) => console.log(JSON.stringify(designs.routed(3))))"
  return JSON.parse(attempt('node', ['-e', print], { stdio: ['ignore', 'pipe', 'inherit'] }).stdout)
}
