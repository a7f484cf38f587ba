import type { Client } from '../../../src/api.ts'
import type { Design } from '../../../src/design/types.ts'
import type { SpliceOptions, SpliceProgress, SpliceProposal } from '../../../src/splices/types.ts'
import { messageOf } from '../../ui/messageOf.ts'

/** One request for splices, and how far it has come. */
export class Splicing {
  progress = $state.raw<SpliceProgress>({ stage: 'searching', share: 0 })
  proposal = $state.raw<SpliceProposal>()
  problem = $state<string>()
  private readonly client: Client
  private readonly design: Design
  private readonly options: SpliceOptions

  constructor(client: Client, design: Design, options: SpliceOptions) {
    this.client = client
    this.design = design
    this.options = options
  }

  /** Returns a function that cancels it. */
  run(): () => void {
    const { client } = this
    const unsubscribe = client.subscribe((event) => {
      if (event.type === 'splicing') this.progress = event.progress
    })
    client.proposeSplices({ ...this.design, photo: undefined }, this.options).then(
      (proposal) => (this.proposal = proposal),
      (error) => (this.problem = messageOf(error)),
    )
    return () => {
      unsubscribe()
      // If the line is down, the host has ended the work itself.
      client.cancelSplices().catch(() => undefined)
    }
  }
}
