/** The step's tools, and the ways of drawing with the one in hand. */
import { Brush, Circle, Dot, Lasso, MousePointer2, Pentagon, Spline, Square } from 'lucide-react';
import { Toolbar as AriaToolbar } from 'react-aria-components';
import { areaM2Of } from '../../model/job';
import { Button } from '../controls/Button';
import { Segments } from '../controls/Choice';
import { cornersOf, fewestPoints, isArea, isDragged, useSketch, type Form } from '../state/sketch';
import { setView, useView } from '../state/view';
import { areaText } from '../words';
import { shapeThrough } from './geo';
import { finishSketch, takeTool, toolNamed, type ToolName } from './tools';

const FORM_ICONS = {
  polygon: Pentagon,
  rectangle: Square,
  circle: Circle,
  freehand: Lasso,
  line: Spline,
  point: Dot,
  brush: Brush,
};
const FORMS: Record<Form, { name: string; hint: string }> = {
  polygon: { name: 'Polygon', hint: 'Click each corner. Double-click or Enter finishes.' },
  rectangle: { name: 'Rectangle', hint: 'Drag from one corner to the other.' },
  circle: { name: 'Circle', hint: 'Drag outwards from the centre.' },
  freehand: { name: 'Freehand', hint: 'Drag round the edge, and let go.' },
  line: { name: 'Line', hint: 'Click along it. Double-click or Enter finishes.' },
  brush: { name: 'Brush', hint: 'Click, or drag along.' },
  point: { name: 'Point', hint: 'Click the spot.' },
};

export function DrawingHint({ name, form }: { name: string; form: Form }) {
  const { points, pointer } = useSketch();
  const corners = cornersOf(form, pointer && points.length > 0 ? [...points, pointer] : points);
  const areaM2 = isArea(form) && corners.length > 2 && areaM2Of(shapeThrough(corners));
  return (
    <p className="card row hint">
      <span>{toolNamed(name).hint ?? FORMS[form].hint}</span>
      {!!areaM2 && <b>{areaText(areaM2)}</b>}
      {!isDragged(form) && points.length >= fewestPoints(form) ? (
        <Button kind="primary" onPress={finishSketch}>
          Finish
        </Button>
      ) : (
        <Button onPress={() => setView({ tool: undefined })}>Done</Button>
      )}
    </p>
  );
}

export function Toolbar({ tools }: { tools: ToolName[] }) {
  const tool = useView((state) => state.tool);
  const forms = tool ? toolNamed(tool.name).forms : [];
  return (
    <div className="tools">
      <AriaToolbar className="card toolbar" aria-label="Tools">
        <Button
          kind="quiet"
          icon={MousePointer2}
          aria-pressed={!tool}
          onPress={() => setView({ tool: undefined })}
        >
          Select
        </Button>
        {tools.map((name) => (
          <Button
            key={name}
            kind="quiet"
            icon={toolNamed(name).icon}
            aria-pressed={tool?.name === name}
            onPress={() => takeTool(name)}
          >
            {toolNamed(name).label}
          </Button>
        ))}
      </AriaToolbar>
      {tool && forms.length > 1 && (
        <div className="card forms">
          <Segments
            label="Draw as"
            value={tool.form}
            options={Object.fromEntries(forms.map((form) => [form, FORMS[form].name]))}
            icons={FORM_ICONS}
            set={(form) => takeTool(tool.name as ToolName, form)}
          />
        </div>
      )}
    </div>
  );
}
