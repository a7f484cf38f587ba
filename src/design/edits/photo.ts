import type { Design, Photo, Point } from '../types.ts'
import { distance, tidy, withOptional } from './edit.ts'

export function setPhoto(design: Design, photo: Photo | undefined): Design {
  return withOptional(design, 'photo', photo)
}

/** Scales a photo so that two points on it are `length` apart, and moves the first of them to `anchor`. */
export function scalePhoto(
  photo: Photo,
  [first, second]: [Point, Point],
  length: number,
  anchor: Point,
): Photo {
  const factor = length / distance(first, second)
  return {
    image: photo.image,
    x: tidy(anchor[0] + (photo.x - first[0]) * factor),
    y: tidy(anchor[1] + (photo.y - first[1]) * factor),
    width: photo.width * factor,
    height: photo.height * factor,
  }
}
