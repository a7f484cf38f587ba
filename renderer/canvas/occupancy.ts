const CELL_PIXELS = 32

interface Rectangle {
  left: number
  top: number
  width: number
  height: number
}

/** The parts of the canvas that are taken. */
export class Occupancy {
  private readonly cells = new Map<number, Rectangle[]>()

  isFree(a: Rectangle): boolean {
    const overlaps = (b: Rectangle): boolean =>
      a.left < b.left + b.width &&
      b.left < a.left + a.width &&
      a.top < b.top + b.height &&
      b.top < a.top + a.height
    return !cellsOf(a).some((cell) => this.cells.get(cell)?.some(overlaps))
  }

  take(area: Rectangle): void {
    for (const cell of cellsOf(area)) if (!this.cells.get(cell)?.push(area)) this.cells.set(cell, [area])
  }
}

function cellsOf({ left, top, width, height }: Rectangle): number[] {
  const cells: number[] = []
  for (let column = Math.floor(left / CELL_PIXELS); column * CELL_PIXELS <= left + width; column++) {
    for (let row = Math.floor(top / CELL_PIXELS); row * CELL_PIXELS <= top + height; row++)
      cells.push(column * 4096 + row)
  }
  return cells
}
