// A layout that follows the window's size.
import { App } from "notcha";

const window = new App().createWindow({ title: "Resize me", width: 520, height: 340, background: 0x241f31 });

window.onNewFrame((width, height) => {
  window.setBackground(0x241f31);
  const columns = Math.max(1, Math.floor(width / 90));
  const rows = Math.max(1, Math.floor((height - 48) / 90));
  const cellWidth = Math.floor((width - 8) / columns);
  const cellHeight = Math.floor((height - 56) / rows);
  for (let index = 0; index < columns * rows; index++) {
    const x = 8 + (index % columns) * cellWidth;
    const y = 48 + Math.floor(index / columns) * cellHeight;
    window.fillRect(x, y, cellWidth - 8, cellHeight - 8, `hsl(${200 + index * 9} 70% 60%)`);
  }
  window.write(10, 31, `${width} × ${height} at scale ${window.scale}`, 0xffffff, 3).flush();
});

window.open();
