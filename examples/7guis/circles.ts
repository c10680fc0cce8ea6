import type { App, Drawable, Point, Window } from "notcha";
import { mount, type Response, type Ui } from "notcha/ui";

interface Circle extends Point {
  diameter: number;
}

export function circles(app: App, parent: Window): (ui: Ui) => void {
  const history: Circle[][] = [[]];
  let step = 0;
  /** The circle whose dialog is open, and the size that it has there. */
  let adjusted: { circle: Circle; diameter: number } | undefined;

  const current = (): Circle[] => history[step] ?? [];
  const record = (next: Circle[]): void => void history.splice(++step, Infinity, next);

  function circleAt(point: Point | null): Circle | undefined {
    const distance = ({ x, y }: Circle): number => (point ? Math.hypot(x - point.x, y - point.y) : Infinity);
    const under = current().filter((circle) => distance(circle) <= circle.diameter / 2);
    return under.sort((a, b) => distance(a) - distance(b))[0];
  }

  function adjust(circle: Circle): void {
    const change = { circle, diameter: circle.diameter };
    const dialog = app.createWindow({ title: "Adjust diameter", parent, modal: true }).open();
    const describe = (ui: Ui): void => {
      ui.label(`The circle at (${circle.x}, ${circle.y})`);
      change.diameter = ui.slider("Diameter", change.diameter, {
        min: 4,
        max: 200,
        step: 1,
        width: 260,
        autofocus: true,
      });
      parent.requestRedraw();
    };
    adjusted = change;
    mount(dialog, describe, { fit: true });
    dialog.keyboard.onKeyPress(({ key }) => key === "Escape" && dialog.close());
    dialog.onClose(() => {
      const { diameter } = change;
      if (diameter !== circle.diameter)
        record(current().map((each) => (each === circle ? { ...circle, diameter } : each)));
      adjusted = undefined;
      parent.requestRedraw();
    });
  }

  function paint(surface: Drawable, { pointer, theme }: Response): void {
    const selected = adjusted?.circle ?? circleAt(pointer);
    surface.setBackground(theme.field);
    for (const circle of current()) {
      const radius = (circle === adjusted?.circle ? adjusted : circle).diameter / 2;
      if (circle === selected) surface.fillCircle(circle.x, circle.y, radius, theme.selection);
      surface.strokeCircle(circle.x, circle.y, radius, theme.text);
    }
  }

  return (ui) => {
    ui.row(() => {
      if (ui.button("Undo", { disabled: step === 0 })) step--;
      if (ui.button("Redo", { disabled: step === history.length - 1 })) step++;
    });
    const contextMenu = () => (under ? [{ label: "Adjust diameter…", click: () => adjust(under) }] : []);
    const spec = { size: { width: 100, height: 100 }, stretches: true, paint };
    const { pointer, clicked } = ui.widget("Paper", spec, { grow: true, contextMenu });
    const under: Circle | undefined = circleAt(pointer);
    if (clicked && pointer && !under) record([...current(), { ...pointer, diameter: 40 }]);
  };
}
