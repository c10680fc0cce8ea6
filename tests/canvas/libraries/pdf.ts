import { createCanvas, PDFDocument } from "@napi-rs/canvas";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { FONT } from "./common";

const SCALE = 1.25;

function withStops(gradient, ...colors) {
  for (const [offset, color] of colors.entries()) gradient.addColorStop(offset, color);
  return gradient;
}

function chequers() {
  const context = createCanvas(24, 24).getContext("2d");
  for (let index = 0; index < 36; index++) {
    context.fillStyle = `hsla(${index * 10}, 80%, 50%, ${index % 5 ? 1 : 0.3})`;
    context.fillRect((index % 6) * 4, Math.floor(index / 6) * 4, 4, 4);
  }
  return context.canvas;
}

/** Skia writes the file for both sides, and embeds the font. */
function makePdf(width, height, whole) {
  const document = new PDFDocument();
  const page = document.beginPage(width, height);
  page.font = `bold 22px "${FONT}"`;
  page.fillText("Quarterly figures", 16, 32);
  page.font = `11px "${FONT}"`;
  page.fillText("Sphinx of black quartz, judge my vow: 0123456789.", 16, 52);
  page.fillStyle = page.createPattern(chequers(), "repeat");
  page.fillRect(280, 70, 90, 72);
  page.drawImage(chequers(), 16, 70, 72, 72);
  page.fillStyle = withStops(page.createLinearGradient(100, 0, 270, 0), "gold", "teal");
  page.fillRect(100, 70, 170, 72);

  page.save();
  page.arc(60, 200, 42, 0, 7);
  page.clip();
  page.fillStyle = withStops(page.createRadialGradient(50, 190, 4, 60, 200, 50), "white", "navy");
  page.fillRect(0, 150, 120, 75);
  page.restore();

  page.setLineDash([8, 4]);
  page.lineWidth = 3;
  page.strokeRect(130, 170, 230, 60);
  page.globalAlpha = 0.6;
  page.fillStyle = "crimson";
  page.fillRect(150, 120, 50, 90);
  page.globalCompositeOperation = "multiply";
  page.fillStyle = "blue";
  if (whole) page.fillRect(180, 130, 50, 60);
  document.endPage();
  return new Uint8Array(document.close());
}

export const scenes = {
  async pdf(canvas, { whole, createCanvas }) {
    class CanvasFactory {
      create(width, height) {
        const made = createCanvas(width, height);
        return { canvas: made, context: made.getContext("2d") };
      }
      reset(entry, width, height) {
        Object.assign(entry.canvas, { width, height });
      }
      destroy(entry) {
        this.reset(entry, 0, 0);
      }
      getNoAlphaContext(target) {
        return target.getContext("2d", { alpha: false });
      }
    }
    const data = makePdf(canvas.width / SCALE, canvas.height / SCALE, whole);
    const document = await getDocument({ data, CanvasFactory, stopAtErrors: true }).promise;
    const page = await document.getPage(1);
    await page.render({ canvas, viewport: page.getViewport({ scale: SCALE }) }).promise;
    await document.loadingTask.destroy();
  },
};
