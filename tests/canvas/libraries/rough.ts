import rough from "roughjs";

const FILLS = ["hachure", "solid", "zigzag", "cross-hatch", "dashed", "zigzag-line"];

export const scenes = {
  rough(canvas, { whole }) {
    const pen = rough.canvas(canvas, { options: { seed: 7 } });
    for (const [index, fillStyle] of FILLS.entries()) {
      const style = { fillStyle, fill: `hsl(${index * 60}, 70%, 45%)`, hachureGap: 7, strokeWidth: 1 + index / 2 };
      pen.rectangle(12 + index * 78, 15, 62, 70, style);
      pen.ellipse(43 + index * 78, 135, 62, 70, style);
    }
    pen.path("M20 300 q60 -160 120 -40 a30 30 0 1 0 50 40 z", { fill: "#08f8", fillStyle: "solid" });
    pen.arc(260, 250, 100, 100, 0.5, 5, true, { fill: "orange", strokeLineDash: [9, 5], strokeWidth: 2 });
    if (whole)
      pen.curve(
        [
          [330, 300],
          [370, 200],
          [410, 290],
          [460, 210],
        ],
        { stroke: "purple", strokeWidth: 4 },
      );
  },
};
