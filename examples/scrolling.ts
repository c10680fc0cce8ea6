// A table ten million pixels high. Only the cells in view are drawn.
import { App } from "notcha";

const [ROWS, COLUMNS, ROW_HEIGHT, COLUMN_WIDTH] = [400_000, 12, 25, 110];
const window = new App().createWindow("Scrolling", 520, 300);
window
  .enableScrolling()
  .setContentHeight(ROWS * ROW_HEIGHT)
  .setContentWidth(COLUMNS * COLUMN_WIDTH);

window.onNewFrame((width, height) => {
  const [left, top] = [window.getScrollOffsetX(), window.getScrollOffset()];
  for (let row = Math.floor(top / ROW_HEIGHT); row * ROW_HEIGHT < top + height; row++) {
    const y = row * ROW_HEIGHT - top;
    window.fillRect(0, y, width, ROW_HEIGHT, row % 2 ? 0xf3f3f5 : 0xffffff);
    for (let column = 0; column < COLUMNS && row < ROWS; column++) {
      window.write(
        10 + column * COLUMN_WIDTH - left,
        y + 17,
        `${(row + 1) * (column + 1)}`,
        column ? 0x5e5c64 : 0x1c6fd6,
      );
    }
  }
  window.flush();
});

window.open();
