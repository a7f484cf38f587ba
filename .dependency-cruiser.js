// Imports point one way. Imports of types count too: they tie two files together just as much.

/** From the top down: a folder uses only itself and the rows below its own. */
const layers = (root, rows) =>
  rows.flatMap((row, level) =>
    row.map((folder) => {
      const barred = rows
        .slice(0, level + 1)
        .flat()
        .filter((other) => other !== folder)
      return {
        name: `layer-${folder}`,
        severity: 'error',
        from: { path: `^${root}/${folder}/` },
        to: { path: `^${root}/(${barred.join('|')})/` },
      }
    }),
  )

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...layers('src', [
      ['formats', 'diagnosis', 'ties', 'splices'],
      ['search'],
      ['design'],
      ['constraints'],
      ['routes'],
      ['board'],
      ['trees', 'geometry'],
    ]),
    ...layers('src/search', [
      ['nets'],
      ['guided', 'plain'],
      ['local'],
      ['core'],
      ['saving', 'quickProofs', 'simplex'],
    ]),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules', exclude: 'node_modules' },
}
