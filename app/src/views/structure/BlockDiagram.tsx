import { type Block, type Diagram, describeDiagram } from "@tapsmith/cores";

const BOX = { width: 132, height: 58 };
const GAP = 22;
/** For a port's name and arrow, at each end. */
const PORT = 46;
const ROW = { side: 12, main: 112 };
const HEIGHT = 216;
const CHARACTERS_PER_LINE = 21;

function linesOf(text: string): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (lines[last] && lines[last].length + word.length >= CHARACTERS_PER_LINE) lines.push(word);
    else lines[last] += (lines[last] && " ") + word;
  }
  return lines;
}

function Box({ block: { label, detail, role, copies = 1 }, x, y }: { block: Block; x: number; y: number }) {
  const lines = linesOf(detail);
  const top = BOX.height / 2 - 6.5 * lines.length + 3;
  return (
    <g className={`block ${role}`} transform={`translate(${x} ${y})`}>
      {[8, 4, 0].slice(-Math.min(copies, 3)).map((offset) => (
        <rect key={offset} x={offset} y={-offset} {...BOX} rx={role === "arithmetic" ? 12 : 2} />
      ))}
      <text className="label" x={BOX.width / 2} y={top}>
        {label}
      </text>
      {lines.map((line, index) => (
        <text key={line} x={BOX.width / 2} y={top + 15 + 13 * index}>
          {line}
        </text>
      ))}
      {copies > 1 && (
        <text className="copies" x={BOX.width + 8} y={-13}>
          × {copies}
        </text>
      )}
    </g>
  );
}

export function BlockDiagram({ diagram }: { diagram: Diagram }) {
  const xOf = (index: number) => PORT + index * (BOX.width + GAP);
  const width = xOf(diagram.length) - GAP + PORT;
  const [middle, bottom] = [ROW.main + BOX.height / 2, ROW.main + BOX.height];
  const top = diagram.some(({ fedBy }) => fedBy) ? -16 : ROW.main - 40;
  const arrow = (path: string) => <path d={path} markerEnd="url(#block-arrow)" />;
  return (
    <svg
      className="block-diagram"
      viewBox={`0 ${top} ${width} ${HEIGHT - top}`}
      style={{ maxWidth: width * 1.25 }}
      role="img"
      aria-label={`Block diagram. ${describeDiagram(diagram)}`}
    >
      <marker id="block-arrow" viewBox="0 0 8 8" refX={8} refY={4} markerWidth={6} markerHeight={6} orient="auto">
        <polygon points="0,0 8,4 0,8" />
      </marker>
      <text x={PORT / 2 - 2} y={middle - 9}>
        s_axis
      </text>
      <text x={width - PORT / 2 + 4} y={middle - 9}>
        m_axis
      </text>
      {arrow(`M${width - PORT} ${middle}H${width - 2}`)}
      {diagram.map((block, index) => {
        const x = xOf(index);
        return (
          <g key={block.label}>
            {arrow(`M${index === 0 ? 2 : x - GAP} ${middle}H${x}`)}
            {block.loops && arrow(`M${x + BOX.width - 36} ${bottom}v22H${x + 36}v-22`)}
            <Box block={block} x={x} y={ROW.main} />
            {block.fedBy && arrow(`M${x + BOX.width / 2} ${ROW.side + BOX.height}V${ROW.main}`)}
            {block.fedBy && <Box block={block.fedBy} x={x} y={ROW.side} />}
          </g>
        );
      })}
    </svg>
  );
}
