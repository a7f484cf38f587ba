import { readFileSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { digestOf } from '../../main/store/digest.ts'
import { expect, test } from '../harness/index.ts'
import { star } from './designs.ts'
import { Editor } from './editor.ts'

test('an edit is called saved only once it is, and is never lost', async ({ app }) => {
  let editor = await Editor.open(app, { design: star() })
  const { page } = editor
  const saveState = page.getByTestId('save-state')
  const banner = page.getByRole('region', { name: 'Saving' })
  const database = new Sqlite(app.database)
  database.function('digest_of', digestOf)
  const renameElsewhere = (name: string) =>
    database
      .prepare(
        `UPDATE sessions SET revision = revision + 1, name = :name, design = json_set(design, '$.name', :name),
           digest = digest_of(json_set(design, '$.name', :name))`,
      )
      .run({ name })
  await editor.solved()

  await test.step('a change from another window is taken up', async () => {
    renameElsewhere('Theirs')
    await expect(page.getByLabel('Design name')).toHaveValue('Theirs')
    await editor.button('Dismiss').click()
  })

  await test.step('with the database locked, the design can still be exported', async () => {
    database.exec('BEGIN IMMEDIATE')
    await editor.click([40, 20])
    await editor.type('X', '50')
    await expect(saveState).not.toHaveText('Saved')
    await expect(saveState).toHaveText('Not saved', { timeout: 40_000 })
    await expect(banner).toContainText('Your latest changes are not saved.')
    await editor.expectAccessible()
    const path = await app.savedFile(() => banner.getByRole('button', { name: 'Export the design' }).click())
    expect(JSON.parse(readFileSync(path, 'utf8')).pins.at(-1)).toMatchObject({ id: 'C', x: 50 })
  })

  await test.step('in a conflict, both versions are kept', async () => {
    renameElsewhere('Theirs again')
    database.exec('COMMIT')
    await expect(banner).toContainText('Another window has changed this design.')
    await editor.button('All designs').click()
    await editor.button('Stay').click()
    await editor.button('Keep mine as a copy').click()
    await editor.solved('70.00 mm')
    expect(database.prepare('SELECT name FROM sessions ORDER BY created').pluck().all()).toEqual([
      'Theirs again',
      'Theirs',
    ])
    database.close()
  })

  await test.step('what is called saved outlasts a kill', async () => {
    await editor.type('X', '45')
    await editor.saved()
    await app.kill()
    editor = await Editor.reopen(app)
    await editor.tab('Pins')
    await editor.expectPins('O 20 20', 'A 0 20', 'B 20 0', 'C 45 20')
  })

  await test.step('old searches are listed and cleared', async () => {
    await editor.button('All designs').click()
    await editor.button('Stored searches').click()
    const earlier = editor.list('Stored searches').getByText('Earlier version')
    await expect(earlier).toHaveCount(1)
    await editor.expectAccessible()
    await editor.button(/^Clear earlier versions/).click()
    await expect(earlier).toHaveCount(0)
    await expect(editor.list('Stored searches')).toContainText('Current design')
  })
})
