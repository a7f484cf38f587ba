import { fieldsOf } from '../../constraints/kinds.ts'
import { Board } from '../../board/board.ts'
import { InputError } from '../../board/inputError.ts'
import type { Constraint, Wire } from '../../design/types.ts'
import { listNames } from '../../board/wording.ts'
import { netSizes } from '../netColors.ts'
import type { Content } from './content.ts'
import { isolate } from './pinList.ts'
import { quote, type Reading } from './reading.ts'

function missingNet(name: string, sizes: Map<string, number>): InputError {
  const nets = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!)
  const alike = nets.filter((net) => net.toLowerCase().includes(name.toLowerCase()))
  const hint =
    alike.length > 0
      ? `did you mean ${alike.slice(0, 3).map(quote).join(' or ')}?`
      : nets.some(Boolean)
        ? `the nets are ${listNames(nets.map(quote), 8)}`
        : 'the file names no nets'
  return new InputError(`there is no net ${quote(name)}; ${hint}`)
}

/** The design with only these nets left to wire. The pins of the others stay, as obstacles. */
export function selectNets(content: Content, names: string[], reading: Reading): Content {
  const { design, chosen } = content
  const sizes = netSizes(design)
  const missing = names.find((name) => !sizes.has(name))
  if (missing !== undefined) throw missingNet(missing, sizes)

  const wanted = new Set(names)
  const stays = (net = ''): boolean => wanted.has(net) || sizes.get(net) === 1
  const board = new Board(design)
  const isWired = ([pin]: Wire): boolean => !board.has(pin) || stays(design.pins[board.pin(pin)].net)
  const narrowed: string[] = []
  const constraints = design.constraints.map((constraint, i): Constraint => {
    const changes = fieldsOf(constraint).flatMap(({ name, type, value }) => {
      if (type !== 'nets' && type !== 'wires') return []
      const kept = type === 'nets' ? value.filter(stays) : value.filter(isWired)
      return kept.length < value.length ? [[name, kept]] : []
    })
    if (changes.length > 0) narrowed.push(`constraints[${i}]`)
    return { ...constraint, ...Object.fromEntries(changes) }
  })
  if (narrowed.length > 0) reading.warn(`${listNames(narrowed)}: what concerns the unwired nets is left out`)

  const selected = {
    ...design,
    pins: isolate(design.pins, ({ net }) => !stays(net)),
    constraints,
    ...(design.netStyles && { netStyles: design.netStyles.filter(({ net }) => stays(net)) }),
  }
  const rest = chosen && {
    wires: chosen.wires.filter(isWired),
    details: chosen.details?.filter((_, i) => isWired(chosen.wires[i])),
  }
  return { ...content, design: selected, chosen: rest }
}
