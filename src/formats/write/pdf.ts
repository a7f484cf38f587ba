import PDFDocument from 'pdfkit'
import { bookletOf } from '../drawing/booklet.ts'
import type { Page } from '../drawing/pages.ts'
import { type Dot, PAPER, type Path, type Shape, type Text } from '../drawing/shapes.ts'
import { Typeface, wellFormed } from '../drawing/typeface.ts'
import type { ExportAssets } from '../types.ts'
import type { Job } from './job.ts'

const POINTS_PER_MILLIMETRE = 72 / 25.4

function drawText(
  pdf: PDFKit.PDFDocument,
  { text, at: [x, y], size, color, bold, upright, halo }: Text,
): void {
  if (upright) pdf.rotate(-90, { origin: [x, y] })
  pdf.font(bold ? 'bold' : 'regular').fontSize(size)
  // A stroked copy of the text would be found twice by a search, so a patch of paper stands for the halo.
  if (halo)
    pdf
      .rect(x, y - 0.78 * size, pdf.widthOfString(text), 0.85 * size)
      .fillColor(PAPER, 0.75)
      .fill()
  pdf.fillColor(color, halo ? 1 : undefined)
  pdf.text(text, x, y, { lineBreak: false, baseline: 'alphabetic' })
}

function drawFigure(pdf: PDFKit.PDFDocument, shape: Path | Dot): void {
  const { fill, fillOpacity, stroke, width, dash } = shape
  if (fill) pdf.fillColor(fill, fillOpacity)
  if (stroke) pdf.strokeColor(stroke).lineWidth(width!)
  if (dash) pdf.addContent(`[${dash.map((length) => length.toFixed(3)).join(' ')}] 0 d`)
  if (shape.kind === 'dot') pdf.circle(...shape.at, shape.radius)
  else {
    shape.points.forEach((point, i) => (i === 0 ? pdf.moveTo(...point) : pdf.lineTo(...point)))
    if (shape.closed) pdf.closePath()
  }
  if (fill && stroke) pdf.fillAndStroke('even-odd')
  else if (fill) pdf.fill('even-odd')
  else pdf.stroke()
}

function drawShapes(pdf: PDFKit.PDFDocument, shapes: Shape[]): void {
  for (const shape of shapes) {
    pdf.save()
    if (shape.kind === 'text') drawText(pdf, shape)
    else drawFigure(pdf, shape)
    pdf.restore()
  }
}

function drawPage(pdf: PDFKit.PDFDocument, { width, height, shapes, window }: Page): void {
  pdf.addPage({ size: [width * POINTS_PER_MILLIMETRE, height * POINTS_PER_MILLIMETRE], margin: 0 })
  pdf.scale(POINTS_PER_MILLIMETRE).lineCap('round').lineJoin('round')
  drawShapes(pdf, shapes)
  if (!window) return
  const { minX, minY, maxX, maxY } = window.box
  pdf
    .save()
    .rect(minX, minY, maxX - minX, maxY - minY)
    .clip()
    .translate(...window.shift)
  drawShapes(pdf, window.shapes)
  pdf.restore()
}

export async function writePdf(job: Job, assets: ExportAssets): Promise<Uint8Array> {
  const typeface = await Typeface.load(assets, true)
  const pages = bookletOf(job, typeface)
  job.pages = pages.length
  job.warnings.push(...typeface.warnings())

  const pdf = new PDFDocument({
    autoFirstPage: false,
    // No default font: the library would look for Helvetica's metrics on disk.
    font: '',
    info: { Title: wellFormed(job.design.name), Subject: job.standing, Creator: 'Spanwire' },
  })
  pdf.registerFont('regular', typeface.files.regular).registerFont('bold', typeface.files.bold)
  const chunks: Uint8Array[] = []
  const written = new Promise((resolve, reject) => {
    pdf
      .on('data', (chunk) => chunks.push(chunk))
      .on('end', resolve)
      .on('error', reject)
  })
  for (const page of pages) drawPage(pdf, page)
  pdf.end()
  await written
  return new Uint8Array(await new Blob(chunks as Uint8Array<ArrayBuffer>[]).arrayBuffer())
}
