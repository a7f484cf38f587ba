import { openDesign } from './fakeClient.ts'

/** An open design with a tool in hand, and a simulated pointer. */
export function withTool(name, places = { A: [0, 0], B: [10, 0], C: [10, 10] }, constraints = []) {
  const opened = openDesign(places, constraints)
  const { canvas, doc } = opened
  canvas.setTool(name)
  const drag = (path, keys = {}, release = true) => {
    canvas.tool.down({ at: path[0], ...keys })
    for (const at of path.slice(1)) canvas.tool.move({ at, ...keys })
    if (release) canvas.tool.up?.({ at: path.at(-1), ...keys })
  }
  return {
    ...opened,
    drag,
    click: (at, keys) => drag([at], keys),
    pins: () => doc.design.pins.map(({ id, x, y }) => `${id} ${x},${y}`).join('; '),
    selected: () => [...doc.selection.pins].sort().join(''),
  }
}
