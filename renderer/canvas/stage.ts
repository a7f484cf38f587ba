import Konva from 'konva/lib/Core.js'

export type LayerName = 'backdrop' | 'design' | 'overlay'
/** Returns true to be called again in a later frame. */
type Painter = (context: CanvasRenderingContext2D) => boolean | void

/**
 * Three Konva layers, each redrawn only when its own picture changes, and at most once a frame. A layer
 * holds one shape that paints everything in it; hits are found in the scene, so none of them listens.
 */
export class CanvasStage {
  private readonly stage: InstanceType<typeof Konva.Stage>
  private readonly shapes: Record<LayerName, InstanceType<typeof Konva.Shape>>

  constructor(container: HTMLDivElement) {
    this.stage = new Konva.Stage({ container, width: 1, height: 1, listening: false })
    // Even so, Konva would have the page laid out at each move of the pointer, to learn where that is.
    this.stage.content.style.pointerEvents = 'none'
    const addShape = (): InstanceType<typeof Konva.Shape> => {
      const shape = new Konva.Shape()
      this.stage.add(new Konva.Layer({ listening: false }).add(shape))
      return shape
    }
    this.shapes = { backdrop: addShape(), design: addShape(), overlay: addShape() }
  }

  resize(width: number, height: number, pixelRatio: number): void {
    for (const layer of this.stage.getLayers()) layer.getCanvas().setPixelRatio(pixelRatio)
    this.stage.size({ width, height })
    this.stage.draw()
  }

  paint(name: LayerName, painter: Painter): void {
    const shape = this.shapes[name]
    shape.sceneFunc((context) => {
      // Konva ignores a request that is made while it draws.
      if (painter(context._context)) setTimeout(() => shape.getLayer()?.batchDraw())
    })
  }

  contextOf(name: LayerName): CanvasRenderingContext2D {
    return this.shapes[name].getLayer()!.getContext()._context
  }

  destroy(): void {
    this.stage.destroy()
  }
}
