import Equal from '@lucide/svelte/icons/equal'
import Scan from '@lucide/svelte/icons/scan'
import Ban from '@lucide/svelte/icons/ban'
import CircleDashed from '@lucide/svelte/icons/circle-dashed'
import Fold from '@lucide/svelte/icons/unfold-vertical'
import GitFork from '@lucide/svelte/icons/git-fork'
import Lock from '@lucide/svelte/icons/lock'
import Network from '@lucide/svelte/icons/network'
import Route from '@lucide/svelte/icons/route'
import Ruler from '@lucide/svelte/icons/ruler'
import Shuffle from '@lucide/svelte/icons/shuffle'
import TriangleRight from '@lucide/svelte/icons/triangle-right'
import Waypoints from '@lucide/svelte/icons/waypoints'
import type { KindName } from '../../../src/constraints/kinds.ts'
import type { Icon } from '../../ui/icon.ts'
import KeepOut from '../../ui/icons/KeepOut.svelte'

export const KIND_ICONS: Record<KindName, Icon> = {
  maxDegree: GitFork,
  minSpacing: Fold,
  noCrossings: Shuffle,
  minAngle: TriangleRight,
  pinClearance: CircleDashed,
  wireLength: Ruler,
  keepOut: KeepOut,
  keepIn: Scan,
  maxParallelRun: Equal,
  required: Lock,
  forbidden: Ban,
  maxPathLength: Route,
  maxHops: Waypoints,
  maxBranchPins: Network,
}
