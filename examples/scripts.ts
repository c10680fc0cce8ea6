// A page of text in many scripts.
import { App } from "notcha";

const SAMPLES = [
  ["Latin", "Zażółć gęślą jaźń, naïve office"],
  ["Greek and Cyrillic", "Καλημέρα κόσμε · Привет, мир"],
  ["Arabic", "مرحبًا بالعالم، هذا عام 2026"],
  ["Hebrew and Latin", "שלום עולם (notcha) בעברית"],
  ["Devanagari", "नमस्ते दुनिया, क्षत्रिय और हिन्दी"],
  ["Thai", "สวัสดีชาวโลก ยินดีที่ได้รู้จัก"],
  ["Chinese, Japanese, Korean", "你好，世界 こんにちは 안녕하세요"],
  ["Emoji", "👩‍🚀 👨‍👩‍👧‍👦 👍🏽 🇧🇷 🏳️‍🌈 ❤️ 1️⃣ 🦊"],
] as const;
const PARAGRAPHS = [
  [
    "left",
    "Lines wrap between words, and text that needs more lines than it may have is cut short with an ellipsis at its end.",
  ],
  ["center", "日本語の文章は、空白がなくても折り返せます。句読点は行の頭に来ません。"],
  ["right", "تلتف الأسطر العربية من اليمين إلى اليسار، وتبقى الحروف متصلة في كل كلمة."],
] as const;
const [INK, FAINT, ACCENT] = [0x241f31, 0x77767b, 0x1c71d8];

const window = new App().createWindow("Scripts", 800, 580);

window.onNewFrame((width) => {
  window.setBackground(0xfafafa);
  window.drawText(32, 20, "The world's text", { size: 34, weight: "bold", color: INK });
  window.drawText(width - 32, 36, "one call, any script", {
    font: "serif",
    size: 18,
    italic: true,
    color: ACCENT,
    align: "right",
  });

  const column = (width - 64) / 2;
  SAMPLES.forEach(([name, sample], index) => {
    const [x, y] = [32 + (index % 2) * column, 92 + (index >> 1) * 76];
    window.drawText(x, y, name, { size: 12, weight: 600, color: ACCENT });
    window.drawText(x, y + 20, sample, { size: 22, color: INK, maxWidth: column - 8, maxLines: 1 });
  });

  const card = (width - 96) / 3;
  PARAGRAPHS.forEach(([align, text], index) => {
    const x = 32 + index * (card + 16);
    window.fillRect(x, 404, card, 104, 0xebeef3);
    window.drawText(x + 14, 420, text, {
      size: 15,
      color: INK,
      align,
      maxWidth: card - 28,
      maxLines: 3,
      lineHeight: 24,
    });
  });
  window.write(32, 548, "write() keeps to its cells: |日本語|🦊👩‍🚀|été|", FAINT, 3);
  window.flush();
});

window.open();
