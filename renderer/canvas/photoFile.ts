import type { PickedFile } from '../../src/api.ts'
import { InputError } from '../../src/board/inputError.ts'

/** The photo is stored with every edit, so it is kept small. */
const LONGEST_SIDE = 2400

export function isPhotoFile({ name }: PickedFile): boolean {
  return /\.(png|jpe?g|webp)$/i.test(name)
}

/** A picture file as a data URL, with its width over its height. */
export async function readPhoto({ name, bytes }: PickedFile): Promise<{ image: string; aspect: number }> {
  const bitmap = await createImageBitmap(new Blob([bytes.slice()])).catch(() => {
    throw new InputError(`${name}: this is not a PNG, JPEG or WebP picture.`)
  })
  const shrink = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height))
  const canvas = document.createElement('canvas')
  canvas.width = Math.ceil(bitmap.width * shrink)
  canvas.height = Math.ceil(bitmap.height * shrink)
  const context = canvas.getContext('2d')!
  // JPEG has no transparency, and would turn it black.
  context.fillStyle = 'white'
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height)
  return { image: canvas.toDataURL('image/jpeg', 0.85), aspect: bitmap.width / bitmap.height }
}
